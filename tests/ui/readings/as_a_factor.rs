use units_si::prelude::*;

fn main() {
    let _ = JoulePerKelvin(2.0) * Celsius(20.0);
}

// Mistake: A reading as a factor
// Meaning: A reading has no product, on either side of `*`.
// Fix: Use `.to::<Kelvin>()`, or a difference.
