use units_si::prelude::*;

make_derived_measure! {
    pub Nothing: Length = 0 * Meter, symbol = "nil";
    pub Everything: Length = Meter / 0.0, symbol = "all";
}

fn main() {}

// Mistake: A size of zero
// Meaning: Nothing could convert to such a unit.
// Fix: Give a positive size.
