use units_si::prelude::*;

fn main() {
    let _ = Kilometer::new(1.5_f32).to::<Meter>();
}
