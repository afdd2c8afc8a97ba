use units_si::prelude::*;

fn main() {
    let _ = Second(90.0).mixed::<Second, Minute>();
}
