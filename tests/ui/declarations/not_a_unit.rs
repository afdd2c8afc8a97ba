use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length = 1.7018 * String, symbol = "smoot";
}

fn main() {}

// Mistake: A type that is no unit
// Meaning: A formula takes numbers, `pi` and units.
// Fix: Name a unit.
