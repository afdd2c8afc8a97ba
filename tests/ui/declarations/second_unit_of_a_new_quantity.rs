use units_si::prelude::*;

make_base_measure! {
    pub Dollar: Money, symbol = "USD";
    pub Cent: Money = Dollar / 100, symbol = "¢";
}

fn main() {}
