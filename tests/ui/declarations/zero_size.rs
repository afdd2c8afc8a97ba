use units_si::prelude::*;

make_derived_measure! {
    pub Nothing: Length = 0 * Meter, symbol = "nil";
    pub Everything: Length = Meter / 0.0, symbol = "all";
}

fn main() {}
