use units_si::prelude::*;

fn main() {
    let _ = Meter(1.0).to::<Per<Meter, Second>>();
}

// Mistake: A named unit for a formula
// Meaning: A length is no speed, whichever of the two is written as a formula.
// Fix: Divide it by a time.
