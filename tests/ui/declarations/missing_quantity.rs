use units_si::prelude::*;

make_base_measure! {
    pub Dollar, symbol = "USD";
}

fn main() {}

// Mistake: No quantity
// Meaning: A unit is declared with its quantity.
// Fix: Add it.
