use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length = 1.7018 * Meter, symbol = "smoot", symbol = "sm";
}

fn main() {}

// Mistake: An option given twice
// Meaning: A unit has one symbol.
// Fix: Put the other in `aliases`.
