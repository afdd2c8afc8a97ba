use units_si::prelude::*;

fn main() {
    let _ = Meter(1.0) < Second(1.0);
}

// Mistake: Comparing across quantities
// Meaning: Only measures of one quantity compare.
// Fix: Find the missing factor.
