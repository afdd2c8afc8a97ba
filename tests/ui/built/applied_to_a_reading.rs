use units_si::prelude::*;

fn main() {
    let _ = (Joule(4184.0) / Kelvin(1.0)).applied_to(Celsius(10.0));
}

// Mistake: A rate applied to a reading
// Meaning: 10 °C is 283.15 K, which is hardly what was meant.
// Fix: Apply it to a difference, such as `DeltaCelsius(10.0)`.
