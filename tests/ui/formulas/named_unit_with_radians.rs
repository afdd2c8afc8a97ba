use units_si::prelude::*;

fn main() {
    let _: RadianPerSecond = Hertz(50.0).to_with_radians();
}

// Mistake: `to_with_radians` on a named unit
// Meaning: A hertz counts turns, not radians.
// Fix: Multiply by `Revolution(1.0)`.
