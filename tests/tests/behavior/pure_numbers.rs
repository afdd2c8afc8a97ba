//! A ratio where a number is wanted, and the operators that go with those of numbers.

use fixed::types::I16F16;
use units_si::prelude::*;
use units_si::{DynQuantity, Vector, math};

make_derived_measure! {
    Quarter: Ratio = 25 * Percent, symbol = "qtr";
    Eighth: Ratio = Quarter / 2, symbol = "eighth", compact;
}

#[test]
fn a_users_own_ratio_scales_a_bare_float() {
    let (mut double, mut single) = (8.0_f64, 8.0_f32);
    double *= Quarter(3.0);
    double /= Eighth(4.0);
    single *= Eighth::new(1.0);
    single /= Quarter::new(1.0);
    assert_eq!((double, single), (12.0, 4.0));
}

#[test]
fn a_ratio_has_its_scale_applied() {
    let half = Second(30.0) / Minute(1.0);
    let (mut length, mut width, mut bare) = (Meter(8.0), Diameter(Meter(8.0)), 8.0_f64);
    let mut walk: Vector<Meter, _> = Vector::new([8.0, 4.0]);
    length *= Percent(50.0);
    width /= half;
    walk *= half;
    walk /= Percent(25.0);
    bare *= Percent(25.0);
    bare /= half;
    assert_eq!((length, width, walk.value, bare), (Meter(4.0), Diameter(Meter(16.0)), [16.0, 8.0], 4.0));
    assert_eq!(walk.lerp(walk * 2.0, Percent(50.0)).value, [24.0, 12.0]);
    assert_eq!(Celsius::new(10.0_f32).lerp(Celsius::new(20.0), Permille::new(250.0)), Celsius::new(12.5));
    assert!(Decibel::from_amplitude_ratio(Volt(1.0) / Millivolt(1.0)).approx_eq(Decibel(60.0)));
    assert!(math::atan2(Percent(100.0), 1.0).approx_eq(Degree(45.0)));
}

#[test]
fn the_quotient_goes_with_the_remainder() {
    assert_eq!(Hour(1.0).div_euclid(Minute(6.0)), 10.0);
    for (minutes, divisor) in (-130..130).flat_map(|minutes| [-7, -6, 6, 7].map(|divisor| (minutes, divisor))) {
        let (hours, step, expected) =
            (Hour(f64::from(minutes) / 60.0), Minute(f64::from(divisor)), i32::div_euclid(minutes, divisor));
        assert_eq!(hours.div_euclid(step), f64::from(expected), "{minutes} by {divisor}");
        assert_eq!(DynQuantity::from(hours).div_euclid(&step.into()), Ok(expected.into()));
        assert_eq!(Second::new(minutes * 60).div_euclid(Minute::new(divisor)), expected);
        let fixed = Hour::new(I16F16::from_num(minutes)).div_euclid(Minute::new(I16F16::from_num(divisor)));
        assert_eq!(fixed, i32::div_euclid(minutes * 60, divisor));
    }
}

#[test]
fn a_number_stands_on_the_left_of_a_run_time_quantity() {
    let (time, reading) = (DynQuantity::from(Second(4.0)), DynQuantity::from(Celsius(4.0)));
    assert_eq!((2.0 * &time).unwrap().to_string(), "8 s");
    assert_eq!((2.0 / time).unwrap().to(), Ok(Hertz(0.5)));
    assert!((2.0 * &reading).is_err() && (2.0 / reading).is_err());
}
