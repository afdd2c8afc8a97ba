use units_si::prelude::*;

make_derived_measure! {
    pub Gauge: Pressure = Bar, zero = 273.15 * Kelvin, symbol = "barg";
}

fn main() {}
