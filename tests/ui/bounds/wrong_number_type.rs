use units_si::prelude::*;

fn walk(_: impl Length) {}

fn main() {
    walk(Meter::new(1.0_f32));
}
