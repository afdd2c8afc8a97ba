use units_si::prelude::*;

fn main() {
    let mut height = Height(Meter(1.0));
    height += Width(Meter(1.0));
}
