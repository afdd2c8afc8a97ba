use units_si::prelude::*;

fn main() {
    let _ = -Meter::new(1_u32);
}

// Mistake: Negating an unsigned measure
// Meaning: A measure has only the operators of its number.
// Fix: Use a signed type.
