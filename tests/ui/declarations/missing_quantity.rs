use units_si::prelude::*;

make_base_measure! {
    pub Dollar, symbol = "USD";
}

fn main() {}
