use units_si::prelude::*;

fn main() {
    let _ = NewtonMeter(1.0).to::<Joule>();
}
