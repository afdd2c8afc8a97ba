use units_si::prelude::*;

fn main() {
    let _: Joule = (0.5 * Microfarad(4.7) * Volt(12.0)).into();
}

// Mistake: A capacitor's energy without its square
// Meaning: ½CV is a charge.
// Fix: Square the voltage.
