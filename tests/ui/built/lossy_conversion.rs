use units_si::prelude::*;

fn main() {
    let _ = Meter::new(1500_i32).to::<Kilometer<i32>>();
}
