use units_si::prelude::*;

fn main() {
    let _ = Kilogram(2.0) * MeterPerSecond(3.0) > Joule(5.0);
}

// Mistake: A comparison
// Meaning: The formula is a momentum.
// Fix: Square the speed, and halve.
