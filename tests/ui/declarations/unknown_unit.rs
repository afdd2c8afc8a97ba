use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length = 1.7018 * Metre, symbol = "smoot";
}

fn main() {}
