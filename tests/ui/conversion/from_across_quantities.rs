use units_si::prelude::*;

fn main() {
    let _ = Meter::from(Second(1.0));
}

// Mistake: `from` across quantities
// Meaning: The two do not convert.
// Fix: Write `.to()` to see which condition fails.
