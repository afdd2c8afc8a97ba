use units_si::prelude::*;

pub fn doubled(temperature: impl Temperature) -> Kelvin {
    calculate!(temperature * 2.0).to()
}

fn main() {}

// Mistake: A product of an `impl Temperature`
// Meaning: It may be in degrees Celsius, whose zero is a convention.
// Fix: Write `temperature.to::<Kelvin>()` in the formula.
