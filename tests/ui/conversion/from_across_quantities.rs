use units_si::prelude::*;

fn main() {
    let _ = Meter::from(Second(1.0));
}
