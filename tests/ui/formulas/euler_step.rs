use units_si::prelude::*;

fn main() {
    let dt = Second(0.1);
    let _ = MeterPerSecond(3.0) * dt + 0.5 * MeterPerSecondSquared(2.0) * dt;
}

// Mistake: One term of a sum
// Meaning: The right side is measured against the left.
// Fix: Square `dt` in the second term.
