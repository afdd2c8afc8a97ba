use units_si::prelude::*;

fn main() {
    let _ = units_si::math::taylor_horner(Second(1.0), (Meter(1.0), MeterPerSecondSquared(1.0)));
}

// Mistake: A wrong term in a series
// Meaning: Each term times `x` must be of the quantity of the one before it.
// Fix: Put in the missing term, even if it is zero.
