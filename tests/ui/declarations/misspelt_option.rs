use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length = 1.7018 * Meter, symbl = "smoot";
}

fn main() {}

// Mistake: A misspelt option
// Meaning: There is no such option.
// Fix: Take the suggestion.
