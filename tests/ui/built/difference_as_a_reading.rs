use units_si::prelude::*;

fn main() {
    let rate = (Celsius(30.0) - Celsius(20.0)) / Minute(1.0);
    let _ = (rate * Minute(2.0)).to::<Celsius>();
}

// Mistake: A formula that is a difference, as a reading
// Meaning: A difference is left over in the formula.
// Fix: Convert it to `DeltaCelsius`, or add it to a reading.
