use units_si::prelude::*;

fn main() {
    let _ = Meter(1.0) + Meter::new(1.0_f32);
}
