use units_si::prelude::*;

fn main() {
    let _: Kilojoule = (Kilogram(2.0) * JoulePerKilogramKelvin(4186.0)).to();
}

// Mistake: A heat capacity for a heat
// Meaning: The rise in temperature is missing.
// Fix: Multiply by it.
