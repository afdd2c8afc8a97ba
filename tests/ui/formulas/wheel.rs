use units_si::prelude::*;

fn main() {
    let mut x = Meter(0.0);
    x += RadianPerSecond(9.0) * Meter(0.3) * Second(0.1);
}

// Mistake: v = ωr
// Meaning: The angle is a base, and the textbook formula drops it.
// Fix: Write `(…).to_with_radians::<Meter>()`.
