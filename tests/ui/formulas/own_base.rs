use units_si::prelude::*;

make_base_measure! {
    pub Dollar: Money, symbol = "USD";
}

fn main() {
    let _: Dollar = (Kilowatt(2.0) * Hour(3.0) / KilowattHour(1.0)).into();
}

// Mistake: With a base of your own
// Meaning: Your base shows by its symbol.
// Fix: Multiply by the price.
