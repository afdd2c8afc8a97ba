use units_si::prelude::*;

fn main() {
    let _ = Celsius(20.0) - Meter(5.0);
}

// Mistake: A reading minus another quantity
// Meaning: The right side is neither a reading nor a difference of this quantity.
// Fix: Find the missing factor.
