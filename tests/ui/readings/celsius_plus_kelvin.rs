use units_si::prelude::*;

fn main() {
    let _ = Celsius(20.0) + Kelvin(5.0);
}

// Mistake: A reading plus kelvins
// Meaning: A kelvin is a temperature, and never a difference.
// Fix: Write `DeltaKelvin(5.0)`.
