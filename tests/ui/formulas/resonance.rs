use units_si::prelude::*;

fn main() {
    let _ = Hertz::from((Millihenry(2.0) * Microfarad(1.0)).recip());
}

// Mistake: A root left out
// Meaning: The formula is a frequency squared.
// Fix: Take the root, and divide by 2π.
