use units_si::prelude::*;

fn main() {
    let _ = Height(Meter(1.0)) == Width(Meter(1.0));
}

// Mistake: Comparing across families
// Meaning: Only dimensions of one family compare.
// Fix: Compare their `.value`s.
