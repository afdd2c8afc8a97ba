use units_si::prelude::*;

fn main() {
    let _ = Watt(1.0) + DecibelMilliwatt(3.0);
}

// Mistake: A power plus a level
// Meaning: Only a gain adds to a level.
// Fix: Convert the level to watts.
