use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length = 1.7018 * Metre, symbol = "smoot";
}

fn main() {}

// Mistake: An unknown unit
// Meaning: The name is not in scope. It may need an import.
// Fix: Take the suggestion, or look in [the units](units.md).
