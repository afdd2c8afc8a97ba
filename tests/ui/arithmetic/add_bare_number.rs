use units_si::prelude::*;

fn main() {
    let _ = Meter(1.0) + 1.0;
}

// Mistake: Adding a bare number
// Meaning: The number has no unit.
// Fix: Wrap it: `Meter(1.0)`.
