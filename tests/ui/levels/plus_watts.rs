use units_si::prelude::*;

fn main() {
    let _ = DecibelMilliwatt(10.0) + Watt(1.0);
}

// Mistake: A level plus a power
// Meaning: Only a gain adds to a level.
// Fix: Convert the level to watts first.
