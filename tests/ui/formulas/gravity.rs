use units_si::prelude::*;

fn main() {
    let _: Newton = (units_si::constants::GRAVITATIONAL * Kilogram(6e24) * Kilogram(80.0) / Kilometer(6371.0)).to();
}

// Mistake: A distance not squared
// Meaning: One more length belongs below the line.
// Fix: Square the distance.
