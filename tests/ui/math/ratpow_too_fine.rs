use units_si::prelude::*;

fn main() {
    let _ = Meter(4.0).ratpow::<3, 5>();
}

// Mistake: A rational power that cannot be held
// Meaning: Exponents come in wholes, halves and thirds.
// Fix: Divide by a reference measure, and use `powf` on the ratio.
