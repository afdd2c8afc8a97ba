use units_si::prelude::*;

fn main() {
    let _ = Celsius(-20.0).abs();
}

// Mistake: A function that needs a true zero
// Meaning: `abs`, powers and comparisons with zero depend on where zero is.
// Fix: Compare with a reading: `t < Celsius(0.0)`.
