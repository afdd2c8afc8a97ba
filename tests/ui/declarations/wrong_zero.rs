use units_si::prelude::*;

make_derived_measure! {
    pub Gauge: Pressure = Bar, zero = 273.15 * Kelvin, symbol = "barg";
}

fn main() {}

// Mistake: A zero of another quantity
// Meaning: A reading's zero is a point of its own quantity.
// Fix: Correct it.
