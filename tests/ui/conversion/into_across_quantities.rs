use units_si::prelude::*;

fn main() {
    let _: SquareMeter = Meter(1.0).into();
}

// Mistake: `into` across quantities
// Meaning: The two do not convert.
// Fix: Write `.to()` to see which condition fails.
