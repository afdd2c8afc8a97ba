use units_si::prelude::*;

fn main() {
    let mut length = Meter(1.0);
    length += Second(1.0);
}

// Mistake: `+=` across quantities
// Meaning: Only measures of one quantity have a sum.
// Fix: Find the missing factor.
