use units_si::prelude::*;

fn main() {
    let _ = Celsius(20.0) * Kilogram(1.0);
}

// Mistake: A product of a reading
// Meaning: The product would depend on where the scale's zero is.
// Fix: Use `.to::<Kelvin>()`, or a difference.
