use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Lenght = 1.7018 * Meter, symbol = "smoot";
}

fn main() {}

// Mistake: An unknown quantity
// Meaning: The trait is not in scope.
// Fix: Take the suggestion, or declare it with `make_base_measure!`.
