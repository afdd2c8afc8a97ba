use units_si::prelude::*;

fn main() {
    let _ = Meter(1.0).to_std();
}

// Mistake: `to_std` on another quantity
// Meaning: Only a time is a `Duration`.
// Fix: Pass a time.
