use units_si::prelude::*;

make_dimension! {
    Bore<L: Length> = 2 * Radius, range = 0 * Meter ..;
}

fn main() {}

// Mistake: A range beside a multiple
// Meaning: A radius outside the range would still convert to it.
// Fix: Declare it without the multiple.
