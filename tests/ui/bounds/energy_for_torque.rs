use units_si::prelude::*;

fn tighten(_: impl Torque) {}

fn main() {
    tighten(Newton(10.0) * Meter(0.3));
}

// Mistake: An energy for a torque
// Meaning: A torque is energy per angle.
// Fix: Divide by `Radian(1.0)`.
