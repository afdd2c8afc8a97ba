use units_si::prelude::*;

fn main() {
    let _ = NewtonMeter(1.0).to::<Joule>();
}

// Mistake: From a torque to an energy
// Meaning: They differ by an angle.
// Fix: Multiply by the angle turned.
