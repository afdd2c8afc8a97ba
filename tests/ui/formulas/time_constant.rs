use units_si::prelude::*;

fn main() {
    let _ = (-Second(2.0) / Kiloohm(1.0)).exp();
}

// Mistake: A resistance for a time constant
// Meaning: The exponent of e must cancel.
// Fix: Divide by the capacitance too.
