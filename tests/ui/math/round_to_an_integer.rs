use units_si::prelude::*;

fn main() {
    let _ = Meter(1.5).round_to::<Centimeter<i32>>();
}

// Mistake: `round_to` from a float into an integer
// Meaning: A conversion keeps the type of number.
// Fix: Write `.to::<Centimeter>().round_cast::<i32>()`.
