use units_si::prelude::*;
use units_si::calculate;

fn main() {
    let _: Meter<u8> = calculate!(Meter::new(1_u8) + Second::new(2)).to();
}

// Mistake: A wrong sum in `calculate!`
// Meaning: It checks units as the operators do.
// Fix: Add a length.
