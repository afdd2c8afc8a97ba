use units_si::prelude::*;

fn main() {
    let _ = DecibelMilliwatt(10.0) - DecibelVolt(1.0);
}

// Mistake: Levels of two quantities
// Meaning: A power and a voltage have no difference.
// Fix: Work out the power from the voltage and the load.
