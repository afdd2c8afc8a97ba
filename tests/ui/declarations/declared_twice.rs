use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length = 1.7018 * Meter, symbol = "smoot";
    pub Smoot: Length = 1.7 * Meter, symbol = "sm";
    pub Other: Length = 2 * Meter, symbol = "smoot";
}

fn main() {}

// Mistake: A name or a symbol twice
// Meaning: Both are unique within a call.
// Fix: Rename one.
