//! Statistics, infinities and significant digits.

use units_si::math;
use units_si::prelude::*;

#[test]
fn each_statistic_has_its_unit() {
    let column = [2.0, 4.0, 4.0, 4.0, 5.0, 5.0, 7.0, 9.0].map(Celsius);
    assert_eq!(
        [math::least(column), math::median(column), math::greatest(column)],
        [2.0, 4.5, 9.0].map(|value| Some(Celsius(value)))
    );
    assert!(math::population_deviation(column).unwrap().approx_eq(DeltaCelsius(2.0)));
    assert!(math::population_variance(column).unwrap().approx_eq(Kelvin(2.0).squared()));
    assert!(math::sample_variance(column).unwrap().approx_eq(Kelvin(1.0).squared() * (32.0 / 7.0)));
    assert_eq!(math::median([255_u8, 253].map(Meter::new)), Some(Meter::new(254)));
}

#[test]
fn too_few_give_none_and_a_nan_spreads() {
    assert_eq!(
        (
            math::median([Meter::<f64>::ZERO; 0]),
            math::least([Meter::<f64>::ZERO; 0]),
            math::sample_deviation([Meter(1.0)])
        ),
        (None, None, None)
    );
    assert_eq!(math::population_deviation([Meter(1.0)]), Some(Meter(0.0)));
    for column in [[f64::NAN, 1.0, 2.0], [1.0, f64::NAN, 2.0], [1.0, 2.0, f64::NAN]].map(|column| column.map(Meter)) {
        let results =
            [math::least(column), math::greatest(column), math::median(column), math::sample_deviation(column)];
        assert!(results.iter().all(|result| result.unwrap().value.is_nan()), "{results:?}");
    }
}

#[test]
fn an_offset_or_a_long_column_costs_no_digits() {
    assert_eq!(
        math::sample_variance([4.0, 7.0, 13.0, 16.0].map(|value| Second(1e15 + value))).unwrap().value_in_own_unit(),
        30.0
    );
    let long = (0..2_000_000).map(|index| Volt::new(if index % 2 == 0 { 1000.0_f32 } else { 1002.0 }));
    assert_eq!(math::population_deviation(long).unwrap().value, 1.0);
}

#[test]
fn floats_have_infinities() {
    const LIMITS: (Meter<f32>, DecibelWatt) = (Meter::INFINITY, DecibelWatt::NEG_INFINITY);
    assert_eq!((LIMITS.0.value, LIMITS.1.value), (f32::INFINITY, f64::NEG_INFINITY));
}

#[test]
fn significant_digits_keep_their_zeros_and_carry() {
    for (value, digits, text) in [
        (1.5, 3, "1.50 m"),
        (9.996, 3, "10.0 m"),
        (-0.001_234, 2, "-0.0012 m"),
        (12_345.0, 2, "12000 m"),
        (0.0, 2, "0.0 m"),
    ] {
        assert_eq!(Meter(value).significant(digits).to_string(), text);
    }
    assert_eq!(Watt(999.7).significant(3).auto_prefix().to_string(), "1.00 kW");
    assert_eq!(format!("{:*<+9}", Watt(999.4).auto_prefix().significant(3)), "+999 W***");
    assert_eq!(Meter::INFINITY.min(Meter(f64::INFINITY)).significant(3).to_string(), "inf m");
}
