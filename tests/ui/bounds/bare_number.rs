use units_si::prelude::*;

fn go_faster(_: impl Acceleration) {}

fn main() {
    go_faster(9.81);
}

// Mistake: A bare number
// Meaning: A number has no unit, and never gets one unnoticed.
// Fix: Wrap it: `MeterPerSecondSquared(9.81)`.
