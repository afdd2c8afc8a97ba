use units_si::prelude::*;

fn warm_by(_: impl TemperatureDifference) {}

fn main() {
    warm_by(Celsius(5.0));
}

// Mistake: A reading for a difference
// Meaning: The bound asks for a change.
// Fix: Pass `DeltaCelsius(5.0)`.
