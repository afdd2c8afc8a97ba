use units_si::prelude::*;

fn main() {
    let _ = (Kelvin(310.0) - Kelvin(300.0)).to::<Celsius>();
}

// Mistake: A difference of kelvins as a reading
// Meaning: Ten kelvins apart is not −263 °C.
// Fix: Convert it to `DeltaCelsius`, or add it to a reading.
