use units_si::prelude::*;

fn main() {
    let _: Celsius = [Celsius(20.0), Celsius(5.0)].into_iter().sum();
}

// Mistake: `sum` on readings
// Meaning: The sum would depend on where the scale's zero is.
// Fix: Use `math::mean`.
