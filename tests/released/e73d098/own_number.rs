//! A number of the user's, with methods of its own.

use units_si::number::{Basic, Conversion, Number};
use units_si::prelude::*;

#[derive(Clone, Copy)]
struct Blurred(f64);

impl Number for Blurred {
    type Abilities = Basic;

    fn converted(self, conversion: &Conversion) -> Self {
        Self(conversion.apply(self.0))
    }
}

trait AsFloat: Sized {
    fn as_float(self) -> f64;
}

impl AsFloat for Blurred {
    fn as_float(self) -> f64 {
        self.0
    }
}

#[test]
fn still_works() {
    assert_eq!(Kilometer::new(Blurred(1.5)).value_in::<Meter<_>>().as_float(), 1500.0);
}
