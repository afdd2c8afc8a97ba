use units_si::prelude::*;

fn main() {
    let mut height = Height(Meter(1.0));
    height += Width(Meter(1.0));
}

// Mistake: `+=` across families
// Meaning: That sum is a plain measure, and no longer a height.
// Fix: Add `width.value`.
