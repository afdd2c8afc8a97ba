use units_si::prelude::*;

fn main() {
    let _ = Kilometer::new(1_i32) + Meter::new(500);
}
