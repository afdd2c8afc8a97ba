//! A product with a type of the user's.

use std::ops::Mul;

use units_si::prelude::*;

struct Direction(f64, f64);

impl Mul<Direction> for Meter {
    type Output = (Meter, Meter);

    fn mul(self, Direction(x, y): Direction) -> (Meter, Meter) {
        (self * x, self * y)
    }
}

#[test]
fn still_works() {
    assert_eq!(Meter(2.0) * Direction(0.5, 1.0), (Meter(1.0), Meter(2.0)));
}
