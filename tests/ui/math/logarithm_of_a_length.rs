use units_si::prelude::*;

fn main() {
    let _ = Meter(1.0).ln();
}

// Mistake: The logarithm of a length
// Meaning: The result would depend on the unit.
// Fix: Divide by a reference value.
