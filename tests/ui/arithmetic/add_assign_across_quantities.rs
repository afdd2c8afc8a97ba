use units_si::prelude::*;

fn main() {
    let mut length = Meter(1.0);
    length += Second(1.0);
}
