use units_si::prelude::*;

fn main() {
    let _ = 1.0_f64 - Percent(25.0);
}

// Mistake: A bare number minus a percentage
// Meaning: The 1 could be a percent or a whole.
// Fix: Write `1.0 - share.ratio()`.
