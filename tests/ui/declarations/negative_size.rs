use units_si::prelude::*;

make_derived_measure! {
    pub Backwards: Length = -1 * Meter, symbol = "back";
}

fn main() {}
