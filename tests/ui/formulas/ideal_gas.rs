use units_si::prelude::*;

fn main() {
    let _: Pascal = (Mole(2.0) * units_si::constants::GAS_CONSTANT / Liter(3.0)).into();
}

// Mistake: The gas law without its temperature
// Meaning: A kelvin is missing.
// Fix: Multiply by the temperature.
