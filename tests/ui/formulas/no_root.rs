use units_si::prelude::*;

fn main() {
    let _: MeterPerSecond = (2.0 * MeterPerSecondSquared(9.8) * Meter(3.0)).into();
}

// Mistake: A speed without its root
// Meaning: 2gh is the square of a speed.
// Fix: Take its `sqrt()`.
