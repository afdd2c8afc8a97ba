use units_si::prelude::*;

make_base_measure! {
    pub Dollar: Money, symbol = "USD";
}

fn pay(_: impl Money) {}

fn main() {
    pay(Hour(1.0));
}

// Mistake: For a quantity of your own
// Meaning: The noun comes from the trait's name, or from the option `noun`.
// Fix: Pass a measure of that quantity.
