use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length = 2 * Smoot, symbol = "smoot";
}

fn main() {}
