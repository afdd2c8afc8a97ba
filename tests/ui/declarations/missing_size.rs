use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length, symbol = "smoot";
}

fn main() {}

// Mistake: No size
// Meaning: A unit that joins a quantity is defined by others.
// Fix: Add a formula.
