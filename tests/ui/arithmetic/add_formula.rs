use units_si::prelude::*;

fn main() {
    let _ = Meter(1.0) * Meter(1.0) - Meter(1.0);
}

// Mistake: Subtracting from a formula
// Meaning: The formula on the left is an area.
// Fix: Find the missing factor.
