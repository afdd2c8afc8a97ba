use units_si::prelude::*;

fn main() {
    let _: f64 = (Meter(100.0) * Percent(10.0)).value;
}

// Mistake: The `value` of a formula
// Meaning: It would be 1000, in meter-percents.
// Fix: Name a unit: `.value_in::<Meter>()`.
