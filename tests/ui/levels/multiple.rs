use units_si::prelude::*;

fn main() {
    let _ = DecibelMilliwatt(10.0) * 2.0;
}

// Mistake: A multiple of a level
// Meaning: Twice the number is not twice the power.
// Fix: Add `Decibel::from_power_ratio(2.0)`.
