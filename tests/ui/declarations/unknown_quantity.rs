use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Lenght = 1.7018 * Meter, symbol = "smoot";
}

fn main() {}
