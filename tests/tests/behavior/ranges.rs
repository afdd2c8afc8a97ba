//! Every way to a dimension that has a range, or goes round.

use std::panic::{UnwindSafe, catch_unwind};

use fixed::types::U8F8;
use num_traits::Bounded;
use rust_decimal::Decimal;
use units_imperial::prelude::*;
use units_si::table::Column;
use units_si::{ConversionError, math, prelude::*};

make_dimension! {
    Duty<R: Ratio>, range = 0 * Percent ..= 100 * Percent;
    Share<R: Ratio>, range = 0.1 .. 1;
    Gap<L: Length>, range = ..= 0.1 * Meter;
    Fever<T: Temperature>, range = 95 * Fahrenheit ..= 110 * Fahrenheit;
    Heading<A: Angle>, wraps = 0 * Degree .. 360 * Degree;
    Phase<A: Angle>, wraps = -pi * Radian .. pi * Radian;
    Clock<T: Time>, wraps = 0 * Hour .. Day;
}

fn panics<T>(make: impl FnOnce() -> T + UnwindSafe) -> bool {
    catch_unwind(make).is_err()
}

#[test]
fn no_way_leads_out_of_the_range() {
    let duty = Duty(Percent(90.0));
    assert!(
        panics(|| Duty(Percent(100.5)))
            && panics(|| Duty(Percent(f64::NAN)))
            && panics(|| Duty::clamped(Percent(f64::NAN)))
    );
    assert!(panics(|| duty.map(|number| number * 2.0)) && panics(|| Duty::<Percent>::from_number(-1.0)));
    assert!(panics(|| duty.lerp(Duty(Percent(95.0)), 3.0)) && panics(|| calculate!(-duty).to::<Duty<Percent>>()));
    assert_eq!(calculate!(-duty).try_to::<Duty<Percent>>(), Err(ConversionError::OutsideRange));
    assert_eq!(
        Share(Percent(99.9)).try_round_to::<Share<Percent>>(units_si::Rounding::Ceil),
        Err(ConversionError::OutsideRange)
    );
    assert_eq!([Duty::<Percent<u8>>::default(), Bounded::max_value()].map(Duty::measure), [0, 100].map(Percent::new));

    let (most, step) = (Duty(Percent::new(99_u8)), Percent::new(5));
    assert_eq!((most.checked_add(step), most.saturating_add(step)), (None, Duty(Percent::new(100))));
}

#[test]
fn text_columns_and_stored_data_name_the_range() {
    let column = Column::<Duty<Percent>>::from_header("duty [%]").unwrap();
    let errors = [
        "120 %".parse::<Duty<Percent>>().unwrap_err().to_string(),
        column.parse("120").unwrap_err().to_string(),
        serde_json::from_str::<Duty<Percent>>(r#"{ "value": 1.2, "unit": "1" }"#).unwrap_err().to_string(),
    ];
    assert!(errors.iter().all(|error| error.contains("range of `Duty`, which is 0 % to 100 %")), "{errors:?}");
    assert!(postcard::from_bytes::<Duty<Percent<u8>>>(&[120]).is_err() && column.try_measure(f64::NAN).is_err());
    assert_eq!("-10°".parse(), Ok(Heading(Degree::new(350_u16))));
    assert_eq!("370.1°".parse(), Ok(Heading(Degree(10.1))));
}

#[test]
fn an_end_stays_inside_through_text_and_conversions() {
    assert!(Gap::try_new(Meter(0.1)).is_ok() && Gap::try_new(Meter(0.100_000_000_000_000_02)).is_err());
    assert!(Share::try_new(Unitless(1.0)).is_err() && Share::clamped(Unitless(1.0)) < Unitless(1.0));
    for (text, end) in [("95 °F", 95.0), ("110 °F", 110.0)] {
        let read: Fever<Celsius> = text.parse().unwrap();
        assert!(read.approx_eq(Fever(Fahrenheit(end)).to::<Fever<Kelvin>>().cast::<f64>()));
    }
    assert_eq!(Share(Unitless(0.999_999_999_9)).cast::<f32>().measure().value, 1.0 - f32::EPSILON / 2.0);
}

#[test]
fn arithmetic_gives_the_plain_measure_on_either_side() {
    let (duty, fever) = (Duty(Percent(90.0)), Fever(Celsius(40.0)));
    let plain: [Percent; 5] = [duty + duty, Percent(20.0) + duty, 2.0 * duty, -duty, calculate!(duty + duty).to()];
    assert_eq!(plain, [180.0, 110.0, 180.0, -90.0, 180.0].map(Percent));
    let readings: [Celsius; 2] = [fever + DeltaKelvin(30.0), DeltaKelvin(30.0) + fever];
    assert_eq!((readings, fever - Celsius(37.0)), ([Celsius(70.0); 2], DeltaCelsius(3.0)));
}

#[test]
fn other_numbers_are_checked_too() {
    assert!(Duty::try_new(Percent::new(Decimal::new(10_001, 2))).is_err());
    assert_eq!(Share::clamped(Unitless::new(U8F8::from_num(2))).measure().value, U8F8::from_bits(255));
    assert_eq!(Share::clamped(Unitless::new(U8F8::ZERO)).measure().value, U8F8::from_bits(26));
    assert_eq!(Heading::try_new(Degree::new(Decimal::new(-5, 1))).unwrap().measure().value, Decimal::new(3595, 1));
    assert_eq!(Heading(Degree::new(u128::MAX)).measure().value, u128::MAX % 360);
}

#[test]
fn integers_go_round_with_no_overflow() {
    let mut heading = Heading(Degree::new(10_u16));
    assert_eq!([heading - Degree::new(20), Degree::new(u16::MAX) + heading].map(|own| own.measure().value), [350, 25]);
    heading += Revolution::new(u16::MAX);
    assert!(heading.is_within(Degree::new(11)).of(Heading(Degree::new(359))));
    assert_eq!(Clock(Minute::new(10_i16)) - Clock(Hour::new(23)), Minute::new(70));
    assert_eq!(math::mean([Clock(Hour::new(22_u8)), Clock(Hour::new(4))]), Some(Clock(Hour::new(1))));
}

#[test]
fn the_mean_of_integers_keeps_more_digits_than_an_f32() {
    for time in [43_200_001_u32, 80_000_001, 86_399_998] {
        let clock = |time| Clock(Millisecond::new(time));
        assert_eq!(math::mean([clock(time - 1), clock(time + 1)]), Some(clock(time)));
    }
    let heading = Heading::try_new(Degree::new(fixed::types::I16F16::from_bits(23_000_001))).unwrap();
    assert_eq!(math::mean([heading; 2]), Some(heading));
}

#[test]
fn the_comparisons_of_approx_go_round() {
    let (before, after) = (Heading(Degree(359.999)), Heading(Degree(0.001)));
    for (left, right) in [(before, after), (after, before)] {
        approx::assert_abs_diff_eq!(left, right, epsilon = 0.0021);
        approx::assert_abs_diff_ne!(left, right, epsilon = 0.0019);
        approx::assert_relative_eq!(left, right, max_relative = 6e-6);
        approx::assert_relative_ne!(left, right, max_relative = 5e-6);
    }
    approx::assert_ulps_eq!(Phase(Degree(-180.0)), Phase(Degree(180.0 - 3e-14)));
    approx::assert_relative_ne!(Heading(Degree(1e-9)), Heading(Degree(2e-9)));

    let (late, early) = (Clock(Hour::new(23_u8)), Clock(Hour::new(1)));
    approx::assert_abs_diff_eq!(early, late, epsilon = 2);
    approx::assert_abs_diff_ne!(late, early, epsilon = 1);
}

#[test]
fn floats_go_round() {
    assert_eq!([-1e-20, 360.0, 1e18].map(|size| Heading(Degree(size)).measure().value), [0.0, 0.0, 280.0]);
    assert_eq!(Phase(Degree(180.0)).measure(), Degree(-180.0));
    assert!((Phase(Radian(3.0)) - Phase(Degree(-180.0))).approx_eq(Radian(3.0 - std::f64::consts::PI)));
    assert!(Heading(Degree(360.0 - 1e-12)).approx_eq(Heading(Degree(0.0))));
    assert_eq!(math::mean([Heading(Degree(0.0)), Heading(Degree(180.0))]), None);
    assert!(Heading::try_new(Degree(f64::INFINITY)).is_err());
}
