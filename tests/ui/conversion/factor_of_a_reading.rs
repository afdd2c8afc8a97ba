use units_si::prelude::*;

fn main() {
    let _ = units_si::factor::<Celsius, Kelvin>();
}

// Mistake: The factor of a reading
// Meaning: A reading converts with an offset, so no one factor does it.
// Fix: Use `to`, or take the factor of `DeltaCelsius`.
