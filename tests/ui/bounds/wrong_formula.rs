use units_si::prelude::*;

fn go_faster(_: impl Acceleration) {}

fn main() {
    go_faster(Meter(3.0) / Second(1.0));
}
