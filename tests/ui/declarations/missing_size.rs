use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length, symbol = "smoot";
}

fn main() {}
