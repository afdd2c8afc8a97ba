use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length = 1.7018 * Meter;
}

fn main() {}

// Mistake: No symbol
// Meaning: Every unit prints with one.
// Fix: Add the option.
