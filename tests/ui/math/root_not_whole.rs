use units_si::prelude::*;

fn main() {
    let _ = Meter(4.0).sqrt();
}

// Mistake: A root that is not whole
// Meaning: The square root of a length has no unit here.
// Fix: Take the root of the whole formula.
