use units_si::prelude::*;

fn main() {
    let _ = DecibelMilliwatt(10.0) + DecibelMilliwatt(10.0);
}

// Mistake: A sum of levels
// Meaning: Two signals of 10 dBm make 13 dBm, not 20.
// Fix: Add the powers in watts.
