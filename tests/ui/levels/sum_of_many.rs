use units_si::prelude::*;

fn main() {
    let _: DecibelWatt = [DecibelWatt(1.0), DecibelWatt(2.0)].into_iter().sum();
}

// Mistake: `sum` on levels
// Meaning: Levels have no sum.
// Fix: Add the powers in watts.
