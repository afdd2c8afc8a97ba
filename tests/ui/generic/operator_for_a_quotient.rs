use units_si::prelude::*;

pub fn speed(distance: impl Length, time: impl Time) -> MeterPerSecond {
    (distance / time).to()
}

fn main() {}

// Mistake: `/` between two measures behind bounds
// Meaning: A bound can promise `/` by a number, and by no other measure. The first error is rustc's own.
// Fix: Write `calculate!(distance / time).to()`.
