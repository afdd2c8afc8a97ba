use units_si::prelude::*;

fn main() {
    let _ = Meter(4.0).ratpow::<3, 2>();
}

// Mistake: A rational power that is not whole
// Meaning: The result would have an exponent of 3/2.
// Fix: Divide by a reference value first, and use `powf`.
