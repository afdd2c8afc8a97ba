use units_si::prelude::*;

fn main() {
    let _ = units_si::geometric::geometrize(Ampere(1.0));
}

// Mistake: No geometric form
// Meaning: G and c absorb only length and mass.
// Fix: Divide the other bases out, angle too.
