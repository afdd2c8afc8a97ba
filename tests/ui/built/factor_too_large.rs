use units_si::prelude::*;

fn main() {
    let _ = Kilometer::new(0_u8).to::<Meter<u8>>();
}
