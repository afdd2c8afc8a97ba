use units_si::prelude::*;

make_derived_measure! {
    pub Crawl: Acceleration = Meter / Hour, symbol = "m/h";
}

fn main() {}

// Mistake: A formula with the wrong exponents
// Meaning: The formula is not of the declared quantity.
// Fix: Correct one of the two.
