use units_si::prelude::*;

make_derived_measure! {
    pub Rhs: Length = 2 * Meter, symbol = "rhs";
}

fn main() {}
