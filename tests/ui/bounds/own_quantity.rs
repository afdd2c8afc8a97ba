use units_si::prelude::*;

make_base_measure! {
    pub Dollar: Money, symbol = "USD";
}

fn pay(_: impl Money) {}

fn main() {
    pay(Hour(1.0));
}
