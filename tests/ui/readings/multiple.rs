use units_si::prelude::*;

fn main() {
    let _ = 2.0 * Celsius(20.0);
}

// Mistake: A multiple of a reading
// Meaning: Twice 20 °C is not 40 °C.
// Fix: Use `.to::<Kelvin>()`, or a difference.
