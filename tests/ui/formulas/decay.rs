use units_si::prelude::*;

fn main() {
    let _ = (-Second(2.0) / Kiloohm(1.0)).exp();
}

// Mistake: An exponent that does not cancel
// Meaning: The time constant lacks its capacitance.
// Fix: Divide by `r * c`.
