use units_si::prelude::*;
use units_imperial::prelude::*;

fn main() {
    let _: NewtonMeter = (PoundForce(20.0) * Inch(12.0)).into();
}

// Mistake: Force times arm as a torque
// Meaning: A torque is an energy per radian.
// Fix: Write `to_with_radians()` in place of `into()`.
