use units_si::prelude::*;

fn main() {
    let _ = (Kilowatt(0.4) * Minute(1.0)).round();
}

// Mistake: Rounding a formula
// Meaning: It would be rounded to whole kilowatt-minutes, and so to zero.
// Fix: Name a unit: `.round_to::<WattHour>()`.
