use units_si::prelude::*;

fn main() {
    let _: Meter = 3.0_f64.into();
}

// Mistake: `into` from a bare number
// Meaning: There is no `From<f64>`.
// Fix: Write `Meter(3.0)`.
