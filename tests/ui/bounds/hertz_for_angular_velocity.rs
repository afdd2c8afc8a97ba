use units_si::prelude::*;

fn spin(_: impl AngularVelocity) {}

fn main() {
    spin(Hertz(50.0));
}

// Mistake: A frequency for an angular velocity
// Meaning: A hertz has no angle, so it does not say whether turns or radians are counted.
// Fix: Multiply by `Revolution(1.0)`.
