use units_si::prelude::*;

fn main() {
    let _ = Degree::new(1_i32).common(Radian::new(1));
}

// Mistake: No common unit
// Meaning: No unit goes a whole number of times into both.
// Fix: Use `round_to`, or a float.
