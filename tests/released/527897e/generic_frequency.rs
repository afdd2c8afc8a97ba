//! A generic target of `to_with_radians`.

use units_si::prelude::*;

fn passing<F: Frequency>(speed: MeterPerSecond, gap: Meter) -> F {
    (speed / gap).to_with_radians()
}

#[test]
fn still_works() {
    assert_eq!(passing::<Hertz>(MeterPerSecond(6.0), Meter(2.0)), Hertz(3.0));
}
