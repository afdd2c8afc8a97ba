use units_si::prelude::*;

fn main() {
    let _ = DeltaCelsius(5.0).to::<Celsius>();
}

// Mistake: A difference converted to a reading
// Meaning: Five degrees more is not five degrees.
// Fix: Add it to a reading.
