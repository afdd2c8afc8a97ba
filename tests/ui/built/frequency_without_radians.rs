use units_si::prelude::*;

fn main() {
    let _ = (Hertz(50.0) * Degree(90.0) * Meter(1.0)).without_radians();
}

// Mistake: Dropping the radian beside a frequency
// Meaning: Hertz count turns, so the formula could be per turn as well as per radian.
// Fix: Divide it by `Revolution(1.0)` or by `Radian(1.0)`.
