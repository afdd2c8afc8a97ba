//! Named functions at their edges.

use std::cmp::Ordering;

use units_imperial::prelude::*;
use units_si::math;
use units_si::prelude::*;

#[test]
fn quarter_turns_are_exact() {
    for quarters in -1003_i32..1003 {
        let expected = [(0.0, 1.0), (1.0, 0.0), (0.0, -1.0), (-1.0, 0.0)][quarters.rem_euclid(4) as usize];
        let quarters = f64::from(quarters);
        assert_eq!(Degree(90.0 * quarters).sin_cos(), expected);
        assert_eq!(Gradian(100.0 * quarters).sin_cos(), expected);
        assert_eq!((RevolutionPerMinute(15.0) * Second(quarters)).sin_cos(), expected);
    }
    assert_eq!(Degree(180.0).sin().to_bits(), 0);
    assert_eq!(Degree::new(270.0_f32).cos(), 0.0);
    assert_eq!((Degree(90.0).tan(), Degree(-90.0).tan(), Degree(90.0).cot()), (f64::INFINITY, f64::NEG_INFINITY, 0.0));
    assert_eq!((Degree(90.0).csc(), Degree(180.0).sec(), Degree(180.0).tan()), (1.0, -1.0, 0.0));
    assert!(Degree(f64::INFINITY).sin().is_nan());
}

#[test]
fn other_angles_agree_with_radians() {
    for degrees in (-720..720).step_by(7).filter(|degrees| degrees % 90 != 0).map(f64::from) {
        let radians = degrees.to_radians();
        assert!(
            (Degree(degrees).sin() - radians.sin()).abs() < 3e-15
                && (Degree(degrees).cos() - radians.cos()).abs() < 3e-15
        );
        assert!((Degree(degrees).tan() / radians.tan() - 1.0).abs() < 1e-12);
        assert_eq!(Radian(radians).sin_cos(), (radians.sin(), radians.cos()));
    }
    let sixty = [math::acos(0.5), math::asec(2.0), math::atan(3_f64.sqrt())];
    let thirty = [math::asin(0.5), math::acsc(2.0), math::acot(3_f64.sqrt())];
    assert!(
        sixty.iter().all(|angle| angle.approx_eq(Degree(60.0)))
            && thirty.iter().all(|angle| angle.approx_eq(Degree(30.0)))
    );
}

#[test]
fn wrapping_stays_within_one_turn() {
    assert_eq!([-1e-20, 360.0, 725.0, -90.0].map(|angle| Degree(angle).wrap().value), [0.0, 0.0, 5.0, 270.0]);
    assert_eq!(
        [180.0, -180.0, 181.0, -541.0].map(|angle| Degree(angle).wrap_signed().value),
        [180.0, 180.0, -179.0, 179.0]
    );
    assert_eq!((Degree::new(-30_i16).wrap().value, Degree::new(400_u16).wrap().value), (330, 40));
    assert_eq!(Radian(-std::f64::consts::PI).wrap().value, std::f64::consts::PI);
}

#[test]
fn roots_keep_signs_and_exact_values() {
    assert_eq!(Meter(-2.0).pow::<5>().root::<5>(), Meter(-2.0));
    assert_eq!(Meter(10.0).pow::<7>().root::<7>().value_in_own_unit(), 10.0);
    assert!((-Meter(2.0).pow::<6>()).root::<6>().is_nan());
    assert_eq!(CubicMeter(-8.0).ratpow::<2, 3>(), SquareMeter(4.0));
    assert_eq!(SquareMeter(4.0).ratpow::<-1, 2>(), ReciprocalMeter(0.5));
    assert_eq!(Meter(7.0).pow::<0>().ratio(), 1.0);
    assert_eq!(Meter::new(3_u32).pow::<3>(), CubicMeter::new(27));
    assert_eq!(KilometerPerHour(36.0).mul_add(Second(2.0), Meter(1.0)).value, 21.0);
}

#[test]
fn functions_of_a_ratio() {
    let half = Percent(50.0);
    assert_eq!([half.exp(), half.ln(), half.log2(), half.powf(2.0)], [0.5_f64.exp(), 0.5_f64.ln(), -1.0, 0.25]);
    assert_eq!([half.sinh(), half.cosh(), half.tanh()], [0.5_f64.sinh(), 0.5_f64.cosh(), 0.5_f64.tanh()]);
    assert_eq!([half.asinh(), half.atanh(), Percent(200.0).acosh()], [0.5_f64.asinh(), 0.5_f64.atanh(), 2_f64.acosh()]);
    assert_eq!(Percent(300.0).exp10(), 1000.0);
}

#[test]
fn signs_and_special_values() {
    let signs = |x: Meter| {
        [x.is_zero(), x.is_nonzero(), x.is_positive(), x.is_negative(), x.is_nonnegative(), x.is_nonpositive()]
    };
    assert_eq!(signs(Meter(-0.0)), [true, false, false, false, true, true]);
    assert_eq!(signs(Meter(2.0)), [false, true, true, false, true, false]);
    assert_eq!(signs(Meter::nan()), [false, true, false, false, false, false]);
    assert_eq!(
        (Meter(-3.0).signum(), Meter::<f64>::one().value, Meter::<f32>::epsilon().value),
        (-1.0, 1.0, f32::EPSILON)
    );
    assert!(Meter(f64::NEG_INFINITY).is_infinite());
    assert_eq!([Meter(-2.5).ceil(), Meter(-2.5).round(), Meter(-2.5).trunc()].map(|x| x.value), [-2.0, -3.0, -2.0]);
    assert_eq!(Inch(-13.0).trunc_to::<Foot>().value, -1.0);
}

#[test]
fn order_with_nan_and_infinity() {
    let nan = Meter(f64::NAN);
    assert_eq!((nan.min(Foot(0.0)).value, Meter(1.0).max(nan).value), (0.0, 1.0));
    assert!(nan.clamp(Meter(0.0), Meter(1.0)).is_nan());
    assert!(std::panic::catch_unwind(|| Meter(0.0).clamp(Meter(1.0), Foot(1.0))).is_err());
    assert_eq!([Meter(1.0), nan, Meter(2.0)].into_iter().reduce(Meter::max), Some(Meter(2.0)));
    let mut lengths = [nan, Meter(1.0), Meter(-0.0), Meter(0.0)];
    lengths.sort_by(Meter::total_cmp);
    assert_eq!(format!("{lengths:?}"), "[Meter(-0.0), Meter(0.0), Meter(1.0), Meter(NaN)]");
    assert_eq!(Yard(1.0).total_cmp(&Meter(1.0)), Ordering::Less);
    assert!(!Meter(f64::INFINITY).approx_eq(Meter(1.0)) && Meter(f64::INFINITY).approx_eq(Foot(f64::INFINITY)));
}

#[test]
fn a_mean_borrows_its_list_or_is_told_its_items() {
    let lengths = vec![Meter(1.0), Meter(2.0), Meter(6.0)];
    let queue = std::collections::VecDeque::from(lengths.clone());
    let whole = [math::mean(&lengths), math::mean(&lengths[..]), math::mean(lengths.iter()), math::mean(&queue)];
    assert_eq!(whole, [Some(Meter(3.0)); 4]);
    assert_eq!(math::mean(lengths.iter().filter(|length| **length < Meter(3.0))), Some(Meter(1.5)));
    assert_eq!(math::mean::<Meter>([Kilometer(2.0)].into_iter().map(Into::into)), Some(Meter(2000.0)));
}

#[test]
fn lerp_and_mean() {
    assert_eq!([0.0, 1.0, 2.0].map(|t| Meter(0.1).lerp(Meter(0.7), t).value), [0.1, 0.7, 1.3]);
    assert_eq!(Celsius(0.0).lerp(Fahrenheit(212.0), 0.5).value, 50.0);
    assert_eq!(math::mean(vec![Celsius::new(20.1_f32); 1_000_000]).unwrap().value, 20.1);
    assert_eq!(math::mean([Meter(f64::INFINITY), Meter(1.0)]).unwrap().value, f64::INFINITY);
    assert_eq!(math::mean([Meter::new(u128::MAX), Meter::new(u128::MAX - 2)]).unwrap().value, u128::MAX - 1);
    assert_eq!(math::mean([Celsius::new(-128_i8), Celsius::new(-127)]).unwrap().value, -128);
    assert_eq!(math::mean(Vec::<Meter<u8>>::new()), None);
}

#[test]
fn a_series_of_twelve_terms() {
    let (m, s) = (Meter(1.0), Second(1.0));
    #[rustfmt::skip]
    let terms = (
        m, m / s, m / s.pow::<2>(), m / s.pow::<3>(), m / s.pow::<4>(), m / s.pow::<5>(), m / s.pow::<6>(),
        m / s.pow::<7>(), m / s.pow::<8>(), m / s.pow::<9>(), m / s.pow::<10>(), m / s.pow::<11>(),
    );
    assert!(math::taylor_horner(Millisecond(100.0), terms).approx_eq(Meter(0.1_f64.exp())));
    assert!(math::taylor_horner_integral(Millisecond(100.0), terms, m * s).approx_eq(m * Second(0.1_f64.exp())));
    assert_eq!(math::taylor_horner(Minute(1.0), (Celsius(20.0), KelvinPerSecond(0.5))), Celsius(50.0));
}

#[test]
fn arrays_are_vectors() {
    let (arm, push) = ([Meter(1.0), Meter(2.0), Meter(2.0)], [Newton(0.0), Newton(0.0), Newton(3.0)]);
    assert_eq!(arm.dot(push), Joule(6.0));
    assert_eq!(arm.cross(push), [Joule(6.0), Joule(-3.0), Joule(0.0)]);
    assert_eq!(math::norm(arm), Meter(3.0));
}

#[test]
fn clamp_takes_equal_limits_in_any_unit() {
    for limit in (1..200).map(f64::from) {
        assert!(
            Meter(10.0).clamp(Degree(limit) / Radian(1.0) * Meter(1.0), Degree(limit) / Radian(1.0) * Meter(1.0))
                > Meter(0.0)
        );
        assert!(NauticalMile(10.0).clamp(Centimeter(limit), Centimeter(limit)).approx_eq(Centimeter(limit)));
        assert!(Knot(1.0).clamp(KilometerPerHour(limit), KilometerPerHour(limit)).approx_eq(KilometerPerHour(limit)));
        assert!(DecibelMilliwatt(10.0).clamp(Watt(limit), Kilowatt(limit / 1000.0)).approx_eq(Watt(limit)));
        assert!(Celsius(0.0).clamp(Kelvin(limit / 10.0), Kelvin(limit / 10.0)).approx_eq(Kelvin(limit / 10.0)));
    }
}

#[test]
fn lerp_has_exact_ends_beside_an_infinite_one() {
    assert_eq!(DecibelMilliwatt(0.0).lerp(Watt(0.0), 0.0).value, 0.0);
    assert_eq!(DecibelMilliwatt(f64::NEG_INFINITY).lerp(DecibelMilliwatt(3.0), 1.0).value, 3.0);
    assert_eq!(DecibelMilliwatt(0.0).lerp(Watt(0.0), 0.75).value, f64::NEG_INFINITY);
    assert_eq!(Meter(-f64::MAX).lerp(Meter(f64::MAX), 0.5), Meter(0.0));
}

#[test]
fn a_norm_or_a_mean_leaves_the_range_only_if_its_result_does() {
    for size in [1e20_f32, 1e-25, 5e37] {
        assert!(math::norm([Meter::new(3.0 * size), Meter::new(-4.0 * size)]).approx_eq(Meter::new(5.0 * size)));
    }
    assert_eq!([Meter(0.0); 3].norm(), Meter(0.0));
    assert!([Meter(f64::NAN), Meter(1.0)].norm().is_nan() && [Meter(f64::INFINITY), Meter(1.0)].norm().is_infinite());
    assert!(math::mean([Meter::new(3e38_f32); 9]).unwrap().approx_eq(Meter::new(3e38)));
}

#[test]
fn an_inverse_function_takes_a_number_or_a_ratio() {
    let single: Radian<f32> = math::asin(0.5);
    assert!(single.approx_eq(Degree::new(30.0)) && math::acos(Permille(500.0)).approx_eq(Degree(60.0)));
    assert_eq!([1.0].map(math::atan::<f64>), [Degree(45.0)]);
}
