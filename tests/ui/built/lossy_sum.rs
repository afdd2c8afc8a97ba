use units_si::prelude::*;

fn main() {
    let _ = Kilometer::new(1_i32) + Meter::new(500);
}

// Mistake: Dropping digits inside `+`, `-` or `%`
// Meaning: The right side is converted to the left's unit.
// Fix: Put the smaller unit on the left, or use `common`.
