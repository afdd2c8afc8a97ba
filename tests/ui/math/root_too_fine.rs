use units_si::prelude::*;

fn main() {
    let _ = Meter(4.0).sqrt().sqrt().to::<Meter>();
}

// Mistake: A root that cannot be held
// Meaning: Exponents come in wholes, halves and thirds.
// Fix: Take the root of the whole formula, or work in bare numbers.
