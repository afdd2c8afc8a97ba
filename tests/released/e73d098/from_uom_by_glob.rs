//! The glob of `quantities`, beside a trait of the user's.

use units_si::quantities::f64::*;
use units_si::{Kilometer, Meter};

type FuelConsumption = Area;

trait Header {
    fn header(&self) -> &'static str {
        "length"
    }
}

impl Header for Length {}

#[test]
fn still_works() {
    let length: Length = Kilometer(1.5).into();
    assert_eq!((length.get::<Meter>(), length.header(), FuelConsumption::new(1.0).value), (1500.0, "length", 1.0));
}
