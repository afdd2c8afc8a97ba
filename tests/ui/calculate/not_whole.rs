use units_si::prelude::*;
use units_si::calculate;

pub const BIT: Microsecond<u32> = calculate!(1 / Baud::new(115_200_u32)).to();

fn main() {}

// Mistake: A constant that is not whole
// Meaning: `to` is exact.
// Fix: Say how to round, as with `round_to`.
