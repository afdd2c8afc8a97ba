use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length = 1.7018 * Meter, symbol = "smoot";
    pub RackUnit: Length = 44.45 * Millimeter, symbol = "RU";
}

fn main() {
    let _ = RackUnit(2.0) + Second(1.0);
}

// Mistake: Adding a time to a unit of your own
// Meaning: The note points at the unit's declaration, which is where its operators come from. Nothing is wrong there.
// Fix: Add a length.
