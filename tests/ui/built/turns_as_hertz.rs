use units_si::prelude::*;

fn main() {
    let _: Hertz = ((DegreePerSecond(360.0) * Meter(1.0)).without_radians() / Meter(1.0)).into();
}

// Mistake: A turning rate without its radians, as hertz
// Meaning: One turn a second would become 6.28 Hz.
// Fix: Divide it by `Revolution(1.0)`.
