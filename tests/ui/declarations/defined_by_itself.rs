use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length = 2 * Smoot, symbol = "smoot";
}

fn main() {}

// Mistake: A unit defined by itself
// Meaning: It has no size.
// Fix: Define it by another unit.
