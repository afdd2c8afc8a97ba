use units_si::prelude::*;

make_base_measure! {
    pub Pixel: ScreenLength, symbol = "px", prefixes = [killo, M];
}

fn main() {}

// Mistake: A misspelt prefix
// Meaning: Prefixes are written as names.
// Fix: Take the suggestion.
