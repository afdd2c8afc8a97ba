use units_si::prelude::*;

make_base_measure! {
    pub Dollar: Money, symbol = "USD";
    pub Cent: Money = Dollar / 100, symbol = "¢";
}

fn main() {}

// Mistake: Two first units
// Meaning: Each line of `make_base_measure!` declares a quantity.
// Fix: Move the second to `make_derived_measure!`.
