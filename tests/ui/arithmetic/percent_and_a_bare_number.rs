use units_si::prelude::*;

fn main() {
    let _ = Percent(50.0) < 60.0;
}

// Mistake: A percentage beside a bare number
// Meaning: `60.0` could be 60 % or 6000 %.
// Fix: Write `Percent(60.0)`.
