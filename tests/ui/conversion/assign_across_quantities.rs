use units_si::prelude::*;

fn main() {
    let _: Meter = Second(1.0);
}
