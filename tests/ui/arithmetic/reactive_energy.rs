use units_si::prelude::*;

fn main() {
    let _ = KilowattHour(1.0) + units_si::KilovoltAmpereReactiveHour(1.0);
}

// Mistake: Real energy plus reactive energy
// Meaning: The two are at right angles, so they have no plain sum.
// Fix: Keep them apart, and combine them into an apparent energy by their squares.
