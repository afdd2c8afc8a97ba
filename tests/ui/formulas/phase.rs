use units_si::prelude::*;

fn main() {
    let _ = (RadianPerSecond(50.0) * Meter(0.2)).sin();
}

// Mistake: The sine of a formula that is no angle
// Meaning: It has a length where a time belongs.
// Fix: Multiply ω by the time.
