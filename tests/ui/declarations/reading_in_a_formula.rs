use units_si::prelude::*;

make_derived_measure! {
    pub Warmth: Entropy = Joule / Celsius, symbol = "J/°C";
}

fn main() {}
