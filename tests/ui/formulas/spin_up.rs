use units_si::prelude::*;

fn main() {
    let _: RadianPerSecondSquared = (NewtonMeter(6.0) / KilogramSquareMeter(2.0)).into();
}

// Mistake: α = τ/I
// Meaning: Only the angle differs.
// Fix: Write `.to_with_radians()` in place of `.into()`.
