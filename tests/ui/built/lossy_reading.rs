use units_si::prelude::*;

fn main() {
    let _ = Celsius::new(20_i32).to::<Kelvin<i32>>();
}
