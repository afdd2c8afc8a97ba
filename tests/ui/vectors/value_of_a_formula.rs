use units_si::prelude::*;

fn main() {
    let _: [f64; 2] = (Kilometer(1.0).along([1.0, 0.0]) / Minute(1.0)).value;
}

// Mistake: The `value` of a vector of a formula
// Meaning: Its numbers are in a unit that nobody has named.
// Fix: Name a unit: `.value_in::<MeterPerSecond>()`.
