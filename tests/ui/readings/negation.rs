use units_si::prelude::*;

fn main() {
    let _ = -Celsius(20.0);
}

// Mistake: A negated reading
// Meaning: A reading has no sign of its own.
// Fix: Put the sign inside: `Celsius(-20.0)`.
