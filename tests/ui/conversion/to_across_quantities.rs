use units_si::prelude::*;

fn main() {
    let _ = Meter(1.0).to::<Second>();
}

// Mistake: `to` across quantities
// Meaning: The two units have different exponents.
// Fix: Find the missing factor.
