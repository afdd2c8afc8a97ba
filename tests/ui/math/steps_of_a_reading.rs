use units_si::prelude::*;

fn main() {
    for _ in units_si::math::steps(Celsius(0.0)..Celsius(100.0), Celsius(10.0)) {}
}

// Mistake: A reading as a step
// Meaning: A step is a difference.
// Fix: Write `DeltaCelsius(10.0)`.
