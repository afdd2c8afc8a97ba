use units_si::prelude::*;

fn main() {
    let _ = Meter(4.0).root::<0>();
}
