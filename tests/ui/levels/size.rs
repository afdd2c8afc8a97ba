use units_si::prelude::*;

fn main() {
    let _ = DecibelMilliwatt(-30.0).abs();
}

// Mistake: The size of a level
// Meaning: Its sign depends on its reference.
// Fix: Convert it to a linear unit, or subtract another level.
