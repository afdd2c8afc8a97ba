use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length = 1.7018 * Meter, symbol = "smoot", symbol = "sm";
}

fn main() {}
