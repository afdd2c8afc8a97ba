use units_si::prelude::*;
use units_si::AbsoluteKelvin;

fn main() {
    let _ = (AbsoluteKelvin(310.0) - AbsoluteKelvin(300.0)).to::<Celsius>();
}

// Mistake: An interval in kelvins as a reading
// Meaning: It would be -263.15 °C.
// Fix: Convert it to `DeltaCelsius`.
