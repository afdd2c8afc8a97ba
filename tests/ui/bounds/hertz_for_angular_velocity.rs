use units_si::prelude::*;

fn spin(_: impl AngularVelocity) {}

fn main() {
    spin(Hertz(50.0));
}
