use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length = 1.7018 * Meter, symbol = "smoot", colour = "red";
}

fn main() {}

// Mistake: An unknown option
// Meaning: There is no such option.
// Fix: Choose from the list.
