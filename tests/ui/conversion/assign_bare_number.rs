use units_si::prelude::*;

fn main() {
    let _: Meter = 3.0;
}
