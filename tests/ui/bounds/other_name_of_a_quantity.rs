use units_si::prelude::*;

fn load(_: impl Stress) {}

fn main() {
    load(Newton(1.0));
}
