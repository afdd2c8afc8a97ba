use units_si::prelude::*;

fn main() {
    let _ = units_si::math::taylor_horner(Second(1.0), (Meter(1.0), MeterPerSecondSquared(1.0)));
}
