use units_si::prelude::*;

fn main() {
    let _ = Meter(1.0).clamp(Meter(0.0), Second(1.0));
}

// Mistake: A limit of another quantity
// Meaning: `min`, `max` and `clamp` compare.
// Fix: Pass the same quantity.
