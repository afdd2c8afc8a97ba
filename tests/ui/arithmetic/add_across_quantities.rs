use units_si::prelude::*;

fn main() {
    let _ = Meter(1.0) + Second(1.0);
}

// Mistake: Adding across quantities
// Meaning: Only measures of one quantity have a sum.
// Fix: Find the missing factor.
