use units_si::prelude::*;

fn main() {
    let _ = Meter(4.0).pow::<100>();
}

// Mistake: A power past the limit
// Meaning: Powers run from −40 to 40.
// Fix: Divide by a reference value first, and use `powf`.
