//! `math::linspace` and `math::steps`.

use rust_decimal::Decimal;
use units_si::math::{linspace, steps};
use units_si::prelude::*;

make_dimension! {
    Altitude<L: Length>, point;
}

fn numbers<M: Measure>(measures: impl Iterator<Item = M>) -> Vec<M::Number> {
    measures.map(M::value_in_own_unit).collect()
}

#[test]
fn linspace_meets_both_ends() {
    assert_eq!(
        numbers(linspace(Meter(0.0), Centimeter(100.0), 11)),
        (0..=10).map(|tenths| f64::from(tenths) / 10.0).collect::<Vec<_>>()
    );
    assert_eq!(numbers(linspace(Meter(0.1), Meter(0.7), 7).rev())[0], 0.7);
    assert_eq!(numbers(linspace(Meter(-f64::MAX), Meter(f64::MAX), 3)), [-f64::MAX, 0.0, f64::MAX]);
    assert_eq!(numbers(linspace(Meter::new(255_u8), Meter::new(0), 5)), [255, 191, 128, 64, 0]);
    assert_eq!(numbers(linspace(Altitude(Meter(1.0)), Altitude(Kilometer(1.0)), 1)), [1.0]);
    assert_eq!(linspace(Celsius(1.0), Kelvin(1.0), 0).next(), None);
}

#[test]
fn an_end_that_is_a_whole_number_of_steps_away_is_met_or_left_out() {
    for (first, count, step) in
        (0..40).flat_map(|first| (1..40).flat_map(move |count| [1, 3, -7].map(|step| (first * 37, count, step))))
    {
        let [start, end, step] = [first, first + count * step, step].map(|hundredths| f64::from(hundredths) / 100.0);
        let marks = numbers(steps(Meter(start)..=Meter(end), Meter(step)));
        assert_eq!((marks.len(), marks.last()), (count as usize + 1, Some(&end)), "{start} to {end}");
        assert_eq!(steps(Meter(start)..Meter(end), Meter(step)).len(), count as usize);
        assert_eq!(
            steps(Meter::new(start as f32)..Meter::new(end as f32), Meter::new(step as f32)).len(),
            count as usize
        );
        assert_eq!(steps(Meter(start)..=Meter(end + step / 2.0), Meter(step)).len(), count as usize + 1);
    }
}

#[test]
fn steps_do_not_drift_or_overflow() {
    assert_eq!(steps(Second(0.0)..Second(1e9), Millisecond(100.0)).nth(9_999_999_990), Some(Second(999_999_999.0)));
    assert_eq!(
        numbers(steps(Meter::new(i8::MIN)..=Meter::new(i8::MAX), Meter::new(1))),
        (i8::MIN..=i8::MAX).collect::<Vec<_>>()
    );
    assert_eq!(
        numbers(steps(Meter::new(u128::MAX - 3)..=Meter::new(u128::MAX), Meter::new(2))),
        [u128::MAX - 3, u128::MAX - 1]
    );
    assert_eq!(numbers(steps(Meter::new(0_u16)..=Meter::new(65_535), Kilometer::new(70))), [0]);
    let tenths = |tenths| Meter::new(Decimal::new(tenths, 1));
    assert!(steps(tenths(1)..tenths(4), tenths(1)).eq([1, 2, 3].map(tenths)));
}

#[test]
fn readings_levels_and_points_step_by_a_difference() {
    assert_eq!(numbers(steps(Celsius(2.0)..=Celsius(-2.0), DeltaKelvin(-2.0))), [2.0, 0.0, -2.0]);
    assert_eq!(numbers(steps(DecibelMilliwatt(0.0)..DecibelMilliwatt(7.0), Decibel(3.0))), [0.0, 3.0, 6.0]);
    assert_eq!(numbers(steps(Altitude(Kilometer(1.0))..Altitude(Kilometer(2.0)), Meter(500.0))), [1.0, 1.5]);
    assert_eq!(steps(Meter(2.0)..=Meter(1.0), Meter(1.0)).len(), 0);
    assert_eq!(
        [steps(Meter(2.0)..Meter(2.0), Meter(1.0)).len(), steps(Meter(2.0)..=Meter(2.0), Meter(-1.0)).len()],
        [0, 1]
    );
}

#[test]
#[should_panic(expected = "a step of zero")]
fn a_step_of_zero_is_refused() {
    let _ = steps(Meter(0.0)..Meter(1.0), Meter(0.0));
}

#[test]
#[should_panic(expected = "finite")]
fn an_end_that_is_no_number_is_refused() {
    let _ = steps(Meter(0.0)..Meter(f64::NAN), Meter(1.0));
}
