use units_si::prelude::*;

fn main() {
    let _ = Celsius(20.0) + Celsius(5.0);
}

// Mistake: A sum of readings
// Meaning: The sum would depend on where the scale's zero is.
// Fix: Add a `DeltaCelsius`, or use `math::mean`.
