use units_si::prelude::*;

fn main() {
    let _ = Volt(1.0).clamp(Volt(0.0), Milliampere(2.0) / Microfarad(1.0));
}

// Mistake: A wrong limit in `clamp`
// Meaning: The formula is a voltage per time.
// Fix: Multiply by the time.
