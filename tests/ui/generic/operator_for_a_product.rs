use units_si::prelude::*;

pub fn strip(length: impl Length) -> SquareMeter {
    (length * Meter(2.0)).to()
}

fn main() {}

// Mistake: `*` by a measure behind a bound
// Meaning: A bound can promise `*` by a number, and by no measure.
// Fix: Write `calculate!(length * Meter(2.0)).to()`.
