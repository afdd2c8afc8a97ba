use units_si::prelude::*;

make_derived_measure! {
    pub Backwards: Length = -1 * Meter, symbol = "back";
}

fn main() {}

// Mistake: A negative size
// Meaning: A scale that runs backwards is not supported.
// Fix: Give a positive size.
