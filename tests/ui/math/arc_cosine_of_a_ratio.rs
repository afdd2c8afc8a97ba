use units_si::prelude::*;

fn main() {
    let _ = units_si::math::acos(Centimeter(1.0) / Meter(1.0));
}

// Mistake: The arc cosine of a formula
// Meaning: The function takes a number. The `value` of this formula is 1, in cm/m, where the ratio is 0.01.
// Fix: Pass its `.ratio()`, or import `math::ArcOps` and call `.acos()` on it.
