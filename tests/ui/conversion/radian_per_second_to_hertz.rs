use units_si::prelude::*;

fn main() {
    let _ = RadianPerSecond(1.0).to::<Hertz>();
}

// Mistake: From rad/s to Hz
// Meaning: They differ by an angle.
// Fix: Divide by `Revolution(1.0)`.
