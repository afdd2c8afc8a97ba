use units_si::prelude::*;

make_derived_measure! {
    pub Warmth: Entropy = Joule / Celsius, symbol = "J/°C";
}

fn main() {}

// Mistake: A reading in a formula
// Meaning: Only differences have products.
// Fix: Use the unit that the message names.
