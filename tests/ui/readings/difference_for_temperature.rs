use units_si::prelude::*;

fn set_oven(_: impl Temperature) {}

fn main() {
    set_oven(Celsius(200.0) - Celsius(20.0));
}
