use units_si::prelude::*;

fn main() {
    let _ = -DecibelMilliwatt(10.0);
}

// Mistake: A negated level
// Meaning: The sign belongs to the number.
// Fix: Write `DecibelMilliwatt(-10.0)`.
