use units_si::prelude::*;

fn main() {
    let _ = (KilogramPerCubicMeter(1.2) * MeterPerSecond(9.0) / PascalSecond(1e-5)).ratio();
}

// Mistake: A ratio that does not cancel
// Meaning: `no_unit` is a pure number.
// Fix: Multiply by the length.
