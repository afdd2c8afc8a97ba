use units_si::prelude::*;

fn main() {
    let _ = -Meter::new(1_u32);
}
