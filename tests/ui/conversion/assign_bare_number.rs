use units_si::prelude::*;

fn main() {
    let _: Meter = 3.0;
}

// Mistake: Assigning a bare number
// Meaning: The number has no unit.
// Fix: Write `Meter(3.0)`.
