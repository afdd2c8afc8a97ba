use units_si::prelude::*;

fn main() {
    let _ = Joule(1.0).min(0.5 * Microfarad(4.0) * Volt(12.0));
}

// Mistake: A wrong limit in `min`
// Meaning: The formula is a charge.
// Fix: Square the voltage.
