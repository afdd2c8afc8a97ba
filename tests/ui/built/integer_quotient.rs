use units_si::prelude::*;

fn main() {
    let _ = Kilometer::new(1_i32) / Meter::new(250) == Unitless::new(4);
}

// Mistake: An integer divided by a measure
// Meaning: The remainder would be dropped before any unit is converted.
// Fix: Write the whole formula in `calculate!`.
