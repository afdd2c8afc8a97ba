//! An extension trait on every measure, with names that the library might want.

use units_si::prelude::*;

trait Show: Measure<Number = f64> {
    fn show(self) -> String {
        format!("<{}>", self.value())
    }
    fn acos(self) -> f64 {
        self.value()
    }
    fn to_numbers(self) -> [f64; 1] {
        [self.value()]
    }
}

impl<M: Measure<Number = f64>> Show for M {}

#[test]
fn still_works() {
    assert_eq!((Meter(2.0).show(), Percent(30.0).acos(), Second(1.0).to_numbers()), ("<2>".into(), 30.0, [1.0]));
}
