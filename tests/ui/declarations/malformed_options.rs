use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length = 1.7018 * Meter, symbol = smoot, aliases = "smoots";
}

fn main() {}

// Mistake: An option's value
// Meaning: Spellings are strings, and lists are in brackets.
// Fix: Follow the example.
