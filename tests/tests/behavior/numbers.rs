//! Numbers from other crates, and a user's own.

use num_complex::Complex;
use num_rational::Ratio;
use rust_decimal::Decimal;
use twofloat::TwoFloat;
use units_imperial::prelude::*;
use units_si::number::{Basic, Conversion};
use units_si::prelude::*;
use units_si::{ConversionError, Number};

#[test]
fn complex_impedance() {
    let impedance = Ohm::new(Complex::new(3000.0, 0.0)) + Kiloohm::new(Complex::new(0.0, 4.0));
    let current = Volt::new(Complex::new(10.0, 0.0)) / impedance;
    assert!(current.map(Complex::norm).approx_eq(Milliampere(2.0)));
    assert_eq!((Complex::<f64>::i() * impedance).value, Complex::new(-4000.0, 3000.0));
    assert_eq!(impedance.to_string().parse::<Ohm<Complex<f64>>>(), Ok(impedance));
    assert_eq!("3+4j kΩ".parse::<Ohm<Complex<f64>>>(), Ok(impedance));
    assert_eq!("3in".parse::<Inch<Complex<f64>>>().unwrap().value, Complex::new(3.0, 0.0));
    assert_eq!(Celsius::new(Complex::new(100.0, 5.0)).to::<Fahrenheit<_>>().value, Complex::new(212.0, 9.0));
}

#[test]
fn rational_inches() {
    let bit = Inch::new(Ratio::new(5_i64, 16));
    assert_eq!(bit.to::<Millimeter<_>>().value, Ratio::new(127, 16));
    assert_eq!((bit + Millimeter::new(Ratio::from(1))).value, Ratio::new(715, 2032));
    assert_eq!(bit.to_string().parse::<Inch<Ratio<i64>>>(), Ok(bit));
    assert_eq!("1 cm".parse::<Inch<Ratio<i64>>>().unwrap().value, Ratio::new(50, 127));
    assert_eq!(bit.ceil_to::<Millimeter<_>>().value, Ratio::from(8));
    assert_eq!(Fahrenheit::new(Ratio::from(0_i32)).to::<Celsius<_>>().value, Ratio::new(-160, 9));
    assert_eq!(Degree::new(Ratio::from(1_i64)).try_to::<Radian<_>>(), Err(ConversionError::Inexact));
    assert!(Kilometer::new(Ratio::from(i32::MAX)) > Meter::new(Ratio::from(1)));
}

#[test]
fn decimal_money() {
    make_base_measure! { Euro: Price, symbol = "t_eur"; }
    make_derived_measure! { EuroCent: Price = Euro / 100, symbol = "t_ct"; }
    let decimal = |text: &str| text.parse::<Decimal>().unwrap();
    let total = Euro::new(decimal("0.10")) + EuroCent::new(decimal("20"));
    assert_eq!((decimal("3") * total).to_string(), "0.90 t_eur");
    assert_eq!("1.50 t_eur".parse::<Euro<Decimal>>().unwrap().to_string(), "1.50 t_eur");
    assert_eq!(
        "12345678901234567890.12345678 t_eur".parse::<EuroCent<Decimal>>().unwrap().value,
        decimal("1234567890123456789012.345678")
    );
    assert_eq!(Centimeter::new(decimal("1")).to::<Inch<_>>().value, decimal("0.3937007874015748031496062992"));
    assert_eq!(EuroCent::new(decimal("-250")).round_to::<Euro<_>>().value, decimal("-3"));
    assert_eq!(Euro::new(Decimal::MAX).try_to::<EuroCent<_>>(), Err(ConversionError::OutOfRange));
}

#[test]
fn a_double_double_keeps_its_precision() {
    let is_close = |a: TwoFloat, b: TwoFloat| (a - b).hi().abs() < 1e-31 * b.hi().abs();
    let one = TwoFloat::from(1.0);
    assert!(is_close(Degree::new(one * 180.0).to::<Radian<_>>().value, twofloat::consts::PI));
    assert!(is_close(Meter::new(one).to::<Foot<_>>().value, one * 10_000.0 / 3048.0));
    assert!(is_close(Inch::new(one).to::<Foot<_>>().value, one / 12.0));
    assert!(is_close(Celsius::new(one).to::<Kelvin<_>>().value, one * 27_415.0 / 100.0));
    let tenth: Second<TwoFloat> = "0.1 s".parse().unwrap();
    assert!(is_close(tenth.value, one / 10.0));
    assert_eq!(tenth.to_string().parse::<Second<TwoFloat>>().unwrap().value, tenth.value);
}

/// It can be added, and nothing else.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Tally(f64);

impl std::ops::Add for Tally {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Number for Tally {
    type Abilities = Basic;

    fn converted(self, conversion: &Conversion) -> Self {
        Self(conversion.apply(self.0))
    }
}

#[test]
fn a_users_number_has_the_operators_that_it_brings() {
    assert_eq!(Foot::new(Tally(1.0)) + Inch::new(Tally(24.0)), Yard::new(Tally(1.0)));
    assert_eq!(Celsius::new(Tally(100.0)).to::<Fahrenheit<_>>().value, Tally(212.0));
}

#[test]
fn an_integer_on_the_left() {
    assert_eq!((2 * Meter::new(3_u8) * 2).value, 12);
    assert_eq!(3 * (Meter::new(2_i128) * Meter::new(2)), SquareMeter::new(12));
}

#[test]
fn a_complex_number_behind_a_bound() {
    fn doubled<Z: Resistance<Complex<f64>>>(impedance: Z) -> Z {
        impedance + impedance
    }
    assert_eq!(doubled(Ohm::new(Complex::new(1.0, 2.0))).value, Complex::new(2.0, 4.0));
}

#[test]
fn a_precision_rounds_a_decimal_as_it_does_a_float() {
    for text in ["124.416", "-0.996", "0.125", "0.375", "99.999", "7.5", "1299.6"] {
        let (decimal, float) =
            (Meter::new(text.parse::<rust_decimal::Decimal>().unwrap()), Meter(text.parse().unwrap()));
        assert_eq!(format!("{decimal:9.2} {decimal:.0} {decimal:.2?}"), format!("{float:9.2} {float:.0} {float:.2?}"));
        assert_eq!(
            format!("{:.1} {decimal:.2e}", decimal.long_name()),
            format!("{:.1} {float:.2e}", float.long_name())
        );
    }
}

#[test]
fn a_cast_takes_its_number_from_the_other_operand() {
    assert_eq!((Meter::new(3_u8).cast() * Newton(2.0)).to::<Joule>().value, 6.0);
}
