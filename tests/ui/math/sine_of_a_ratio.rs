use units_si::prelude::*;

fn main() {
    let _ = (Meter(1.0) / Meter(2.0)).sin();
}

// Mistake: The sine of a ratio
// Meaning: Trigonometry takes angles only.
// Fix: Say that it is one: `Radian(x.ratio())`.
