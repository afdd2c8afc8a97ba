use units_si::prelude::*;

fn go_faster(_: impl Acceleration) {}

fn main() {
    go_faster(9.81);
}
