//! Complex and dual numbers beside plain ones.

use num_complex::Complex;
use num_dual::{Dual2_64, Dual64};
use units_imperial::prelude::*;
use units_si::math;
use units_si::prelude::*;

fn varying(value: f64) -> Dual64 {
    Dual64::from(value).derivative()
}

#[track_caller]
fn assert_slope(found: Dual64, value: f64, slope: f64) {
    assert!((found.re / value - 1.0).abs() < 1e-12 && (found.eps / slope - 1.0).abs() < 1e-12, "{found}");
}

#[test]
fn a_plain_measure_takes_on_the_other_number() {
    let impedance = Ohm::new(Complex::new(0.0, 4.0)) + Kiloohm(0.003).promote();
    assert_eq!((Ampere(2.0).promote() * impedance.times_plain(0.5)).to::<Volt<_>>().value, Complex::new(3.0, 4.0));
}

#[test]
fn an_offset_moves_the_value_and_not_the_derivative() {
    assert_slope(Celsius::new(varying(100.0)).to::<Fahrenheit<_>>().value, 212.0, 1.8);
    assert_slope(Fahrenheit::new(varying(212.0)).to::<Kelvin<_>>().value, 373.15, 1.0 / 1.8);
    assert_slope(Foot::new(varying(2.0)).to::<Meter<_>>().value, 0.6096, 0.3048);
    assert_slope(DecibelMilliwatt::new(varying(30.0)).to::<Watt<_>>().value, 1.0, 0.1 * 10_f64.ln());
    assert_slope(Watt::new(varying(1.0)).to::<DecibelMilliwatt<_>>().value, 30.0, 10.0 / 10_f64.ln());
}

#[test]
fn derivatives_pass_through_roots_and_trigonometry() {
    let period = (Centimeter::new(varying(400.0)) / MeterPerSecondSquared(1.0).promote()).sqrt();
    assert_slope(period.to::<Second<_>>().value, 2.0, 0.0025);
    assert_slope(Degree::new(varying(30.0)).sin(), 0.5, 30_f64.to_radians().cos() * 1_f64.to_radians());
    let bearing = math::atan2(Meter::new(varying(1.0)), Centimeter(100.0).promote::<Dual64>());
    assert_slope(bearing.value, 45_f64.to_radians(), 0.5);
    assert_slope(
        (Second::new(varying(2.0)) / Minute(1.0).promote()).exp(),
        (1_f64 / 30.0).exp(),
        (1_f64 / 30.0).exp() / 60.0,
    );
    let area = Foot::new(Dual2_64::from(3.0).derivative()).squared().to::<SquareInch<_>>().value;
    assert_eq!((area.re, area.v1, area.v2), (1296.0, 864.0, 288.0));
}
