//! An extension trait on `Vector`, with the names that `GeometryOps` has.

use units_si::{Vector, prelude::*};

trait Geometry {
    fn reflect(&self, normal: [f64; 2]) -> u8;
    fn abs(self) -> u8;
    fn with_x(self, x: f64) -> u8;
}

impl Geometry for Vector<Meter, [f64; 2]> {
    fn reflect(&self, _: [f64; 2]) -> u8 {
        1
    }
    fn abs(self) -> u8 {
        2
    }
    fn with_x(self, _: f64) -> u8 {
        3
    }
}

#[test]
fn still_works() {
    let way = Meter(1.0).along([1.0, 0.0]);
    assert_eq!([way.reflect([0.0, 1.0]), way.abs(), way.with_x(0.0)], [1, 2, 3]);
}
