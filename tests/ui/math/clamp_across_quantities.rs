use units_si::prelude::*;

fn main() {
    let _ = Meter(1.0).clamp(Meter(0.0), Second(1.0));
}
