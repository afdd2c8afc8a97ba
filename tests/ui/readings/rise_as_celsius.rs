use units_si::prelude::*;

fn main() {
    let _ = (Watt(10.0) * KelvinPerWatt(5.0)).to::<Celsius>();
}

// Mistake: A formula as a reading
// Meaning: A formula does not say whether it is a rise or counts from the true zero.
// Fix: Add it to a reading, or convert it to `Kelvin` first.
