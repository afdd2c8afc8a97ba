use units_si::prelude::*;

fn main() {
    let _ = Meter(4.0).ratpow::<3, 2>();
}
