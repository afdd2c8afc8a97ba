use units_si::prelude::*;

fn main() {
    let _ = (Kilometer(1.5) / Meter(100.0)).min(1.0);
}

// Mistake: A bare number as the limit of a ratio
// Meaning: The limit would be rounded into the formula's unit, and could come back as a little over 1.
// Fix: Write `.ratio().min(1.0)`.
