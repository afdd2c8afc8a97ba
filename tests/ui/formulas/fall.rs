use units_si::prelude::*;

fn main() {
    let _: MeterPerSecond = (2.0 * MeterPerSecondSquared(9.8)).sqrt().into();
}

// Mistake: Under a root
// Meaning: The height is missing under the root.
// Fix: Write `(2.0 * g * height).sqrt()`.
