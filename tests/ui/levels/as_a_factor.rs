use units_si::prelude::*;

fn main() {
    let _ = Second(2.0) * DecibelMilliwatt(10.0);
}

// Mistake: A level as a factor
// Meaning: A logarithm is no factor.
// Fix: Convert it to watts first.
