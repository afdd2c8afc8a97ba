//! Conversion and reading of floats, against exact rationals.

use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{Pow, Root};

use crate::exact;

/// Floats of every exponent. Where the result is a normal float, it is within two roundings.
fn check<From: ConvertsTo<To, Number = f64>, To: Measure>(factor: &str)
where
    From::WithNumber<f32>: ConvertsTo<To::WithNumber<f32>>,
{
    let (factor, mut rng) = (exact::formula(factor), StdRng::seed_from_u64(1));
    let mut checked = [0; 2];
    for _ in 0..300 {
        let (double, single) = (f64::from_bits(rng.random()), f32::from_bits(rng.random()));
        let exact = |value: f64| BigRational::from_float(value).map(|value| value * &factor);
        if let Some(exact) = exact(double).filter(|exact| exact.to_f64().is_some_and(f64::is_normal)) {
            assert!(exact::is_within(2.3e-16, From::from_number(double).value_in::<To>(), &exact), "{double:e}");
            checked[0] += 1;
        }
        if let Some(exact) = exact(single.into()).filter(|exact| exact.to_f32().is_some_and(f32::is_normal)) {
            let found = From::WithNumber::<f32>::from_number(single).value_in::<To::WithNumber<f32>>();
            assert!(exact::is_within(1.2e-7, found.into(), &exact), "{single:e}");
            checked[1] += 1;
        }
    }
    assert!(checked.iter().all(|count| *count > 20), "{checked:?}");
}

#[test]
fn conversions_are_within_two_roundings() {
    check::<Foot, Meter>("0.3048");
    check::<Meter, Foot>("1/0.3048");
    check::<KilometerPerHour, Knot>("1000/1852");
    check::<Radian, Degree>("180/pi");
    check::<PoundForcePerSquareInch, Pascal>("8896443230521/1290320000");
    check::<Pow<Parsec, 3>, CubicMeter>("96939420213600000^3/pi^3");
    check::<CubicMeter, Pow<Parsec, 3>>("pi^3/96939420213600000^3");
    check::<Root<Acre, 2>, Foot>("208.71032557111303591192697393256063368");
}

#[test]
fn readings_are_within_a_few_roundings_of_their_terms() {
    let mut rng = StdRng::seed_from_u64(2);
    for _ in 0..1000 {
        let value: f64 = rng.random_range(-500.0..500.0);
        let exact = (exact::of_float(value) - exact::decimal("32")) / exact::decimal("1.8");
        let error = exact::of_float(Fahrenheit(value).to::<Celsius>().value) - &exact;
        assert!(error.abs() <= exact.abs() * exact::decimal("3e-16"), "{value}");
    }
}

#[test]
fn text_is_rounded_once() {
    let mut rng = StdRng::seed_from_u64(3);
    for _ in 0..1500 {
        let digits: String = (0..rng.random_range(1..40)).map(|_| char::from(rng.random_range(b'1'..=b'9'))).collect();
        let number = format!("{digits}e{}", rng.random_range(-360..310));
        let in_range = |value: f64| Some(value).filter(|value| value.is_finite() && *value != 0.0);
        let read = |unit: &str| format!("{number} {unit}").parse::<Meter>().ok().map(Meter::value_in_own_unit);
        assert_eq!(read("m"), in_range(number.parse().unwrap()), "{number}");
        assert_eq!(
            read("ft"),
            in_range((exact::decimal(&number) * exact::decimal("0.3048")).to_f64().unwrap()),
            "{number}"
        );

        let number = format!("{digits}e{}", rng.random_range(-80..30));
        let single = format!("{number} m").parse::<Meter<f32>>().ok().map(|length| f64::from(length.value));
        assert_eq!(single, in_range(number.parse::<f32>().unwrap().into()), "{number}");
    }
}
