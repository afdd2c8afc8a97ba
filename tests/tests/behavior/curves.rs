//! Numbers other than floats, between a level and a linear unit.

use num_complex::Complex;
use units_si::ConversionError;
use units_si::number::{Basic, Conversion, Number};
use units_si::prelude::*;

#[derive(Clone, Copy)]
struct Uncertain(f64, f64);

impl Number for Uncertain {
    type Abilities = Basic;

    fn converted(self, conversion: &Conversion) -> Self {
        Self(conversion.apply(self.0), self.1 * conversion.slope_at(self.0))
    }
}

#[derive(Clone, Copy)]
struct Straight(f64);

impl Number for Straight {
    type Abilities = Basic;

    fn converted(self, conversion: &Conversion) -> Self {
        Self(self.0 * conversion.factor() + conversion.offset())
    }
}

#[test]
fn an_uncertainty_follows_the_slope() {
    let power: Watt<_> = DecibelMilliwatt::new(Uncertain(30.0, 1.0)).to();
    assert!((power.value.0 - 1.0).abs() < 1e-12 && (power.value.1 - 0.230_258_509_3).abs() < 1e-10);
    let level: DecibelVolt<_> = Millivolt::new(Uncertain(100.0, 1.0)).to();
    assert!((level.value.0 + 20.0).abs() < 1e-12 && (level.value.1 - 0.086_858_896_38).abs() < 1e-10);
}

#[test]
#[should_panic(expected = "has no factor or offset; use `apply` and `slope_at`")]
fn a_number_for_straight_lines_takes_no_curve() {
    assert_eq!(DecibelMilliwatt::new(Straight(30.0)).to::<DecibelWatt<_>>().value.0, 0.0);
    let _ = DecibelMilliwatt::new(Straight(30.0)).to::<Watt<_>>();
}

#[test]
fn a_level_has_no_imaginary_part() {
    let level = |im| Volt::new(Complex::new(10.0, im)).try_to::<DecibelVolt<_>>().map(|level| level.value);
    assert_eq!((level(0.0), level(1.0)), (Ok(Complex::new(20.0, 0.0)), Err(ConversionError::NotReal)));
}
