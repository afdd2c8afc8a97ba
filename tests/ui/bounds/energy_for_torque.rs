use units_si::prelude::*;

fn tighten(_: impl Torque) {}

fn main() {
    tighten(Newton(10.0) * Meter(0.3));
}
