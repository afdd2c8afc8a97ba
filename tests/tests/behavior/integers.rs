//! Integers at their edges. `properties` covers conversion over whole ranges.

use std::time::Duration;

use units_imperial::prelude::*;
use units_si::ConversionError::{Inexact, NotANumber, NotWhole, OutOfRange};
use units_si::prelude::*;

#[test]
fn only_the_result_has_to_fit() {
    assert_eq!(Inch::new(u128::MAX / 127 * 50).try_to::<Centimeter<u128>>().unwrap().value, u128::MAX / 127 * 127);
    assert_eq!(Meter::new(-2_000_000_000_i32).checked_add(Kilometer::new(3_000_000)), Some(Meter::new(1_000_000_000)));
    assert_eq!(Meter::new(5_u16).saturating_sub(Kilometer::new(100)).value, 0);
    assert_eq!(Meter::new(5_i16).min(Kilometer::new(100)).value, 5);
    assert_eq!(Meter::new(5_i16).clamp(Kilometer::new(-100), Kilometer::new(100)).value, 5);
    assert_eq!(Kilometer::new(0_u8).try_to::<Nanometer<u8>>().unwrap().value, 0);
}

#[test]
fn checked_and_saturating() {
    let (length, zero) = (Meter::new(100_i8), Meter::new(0_i8));
    assert_eq!((length.checked_mul(2), length.checked_sub(length)), (None, Some(zero)));
    assert_eq!(length.saturating_mul(Meter::new(2_i8)), SquareMeter::new(127));
    assert_eq!(length.checked_div(4_i8), Some(Meter::new(25)));
    assert_eq!(
        (length.checked_div(0), length.checked_rem(zero), Meter::new(i8::MIN).checked_neg()),
        (None, None, None)
    );
    assert_eq!(Minute::new(-1_i32).rem_euclid(Hour::new(1)).value, 59);
}

#[test]
fn a_hidden_multiplication_panics_and_never_wraps() {
    let far = Kilometer::new(3_000_000_i32);
    assert!(std::panic::catch_unwind(|| Meter::new(0) + far).is_err());
    assert!(std::panic::catch_unwind(|| far.floor_to::<Foot<i32>>()).is_err());
    assert_eq!((far.try_to::<Meter<i32>>(), Meter::new(1_i32).try_to::<Foot<i32>>()), (Err(OutOfRange), Err(NotWhole)));
}

#[test]
fn irrational_factors_round_exactly() {
    assert_eq!(
        Revolution::new(10_u128.pow(37)).floor_to::<Radian<u128>>().value,
        62_831_853_071_795_864_769_252_867_665_590_057_683
    );
    assert_eq!(
        Acre::new(1_u64).map(|n| n as f64).sqrt().map(|n| n as u64).floor_to::<Nanometer<u64>>().value,
        63_614_907_234
    );
    assert!(Degree::new(57_u8) < Radian::new(1) && Radian::new(1_u8) < Degree::new(58));
}

#[test]
fn try_cast_is_exact() {
    assert_eq!(Meter(3.0).try_cast::<u8>(), Ok(Meter::new(3)));
    assert_eq!(
        [1.5, 256.0, -1.0, f64::NAN].map(|x| Meter(x).try_cast::<u8>().unwrap_err()),
        [NotWhole, OutOfRange, OutOfRange, NotANumber]
    );
    assert_eq!([0.1, 1e300].map(|x| Meter(x).try_cast::<f32>().unwrap_err()), [Inexact, OutOfRange]);
    assert_eq!(Meter::new(i64::MAX).try_cast::<f64>(), Err(Inexact));
}

#[test]
fn the_common_unit_prints_and_reads_back() {
    let (inch, centimeter) = Inch::new(1_i32).common(Centimeter::new(1));
    assert_eq!((inch + centimeter).to_string(), "177 in/127");
    assert_eq!("177 in/127".parse::<Micrometer<i32>>().unwrap().value, 35_400);
}

#[test]
fn std_durations() {
    assert_eq!(Nanosecond::new(u64::MAX).to_std(), Ok(Duration::from_nanos(u64::MAX)));
    assert_eq!(Second(0.1).to_std(), Ok(Duration::from_millis(100)));
    assert_eq!(units_si::Duration(Hour(1.0)).to_std(), Ok(Duration::from_secs(3600)));
    let refused = [
        Second(f64::NAN).to_std(),
        Second(1e30).to_std(),
        Picosecond::new(1500_i32).to_std(),
        Second::new(-1_i8).to_std(),
    ];
    assert_eq!(refused.map(Result::unwrap_err), [NotANumber, OutOfRange, NotWhole, OutOfRange]);
    assert_eq!(Nanosecond::<u128>::try_from_std(Duration::MAX).unwrap().value, Duration::MAX.as_nanos());
    assert_eq!(Minute::<u8>::try_from_std(Duration::from_secs(90)), Err(NotWhole));
}
