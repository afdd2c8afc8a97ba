//! Ranges and intervals that wrap, against exact fractions, at and beside each end.

use num_bigint::BigInt;
use num_rational::BigRational;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units_imperial::prelude::*;
use units_si::prelude::*;

use crate::exact::of_float;

make_dimension! {
    Stroke<L: Length>, range = -Meter / 3 .. 7 * Meter / 9;
    Round<A: Angle>, wraps = -100 * Degree .. 260 * Degree;
}

fn fraction(above: i128, below: i128) -> BigRational {
    BigRational::new(above.into(), below.into())
}

fn is_inside(meters: &BigRational) -> bool {
    fraction(-1, 3) <= *meters && *meters < fraction(7, 9)
}

#[test]
fn a_range_holds_just_what_fractions_say() {
    let mut rng = StdRng::seed_from_u64(1);
    macro_rules! check {
        ($($unit:ident $above:literal / $below:literal),+) => {$(
            for end in [-1.0 / 3.0, 7.0 / 9.0].map(|meters: f64| meters * $below as f64 / $above as f64) {
                let in_meters = |number: f64| of_float(number) * fraction($above, $below);
                for step in (-3..=3).chain((0..50).map(|_| rng.random_range(-1_000_000..1_000_000))) {
                    let double = f64::from_bits(end.to_bits().wrapping_add_signed(step.into()));
                    let single = f32::from_bits((end as f32).to_bits().wrapping_add_signed(step));
                    let whole = end as i64 + i64::from(step);
                    assert_eq!(Stroke::try_new($unit(double)).is_ok(), is_inside(&in_meters(double)), "{double}");
                    assert_eq!(Stroke::try_new($unit::new(single)).is_ok(), is_inside(&in_meters(single.into())), "{single}");
                    assert_eq!(Stroke::try_new($unit::new(whole)).is_ok(), is_inside(&in_meters(whole as f64)), "{whole}");

                    let nearest = Stroke::clamped($unit::new(whole)).measure().value;
                    let outwards = nearest + (whole - nearest).signum();
                    assert!(is_inside(&in_meters(nearest as f64)) && (nearest == whole || !is_inside(&in_meters(outwards as f64))));
                }
            }
        )+};
    }
    check!(Meter 1 / 1, Micrometer 1 / 1_000_000, Inch 254 / 10_000, Foot 3048 / 10_000);
}

/// Into the 360 degrees from `start`.
fn wrapped(degrees: BigRational, start: i128) -> BigRational {
    let turn = fraction(360, 1);
    &degrees - ((&degrees - fraction(start, 1)) / &turn).floor() * turn
}

#[test]
fn going_round_gives_what_fractions_do() {
    let mut rng = StdRng::seed_from_u64(2);
    let whole = |number: i64| BigRational::from(BigInt::from(number));
    for _ in 0..3000 {
        let near_an_end =
            [-100, 260][rng.random_range(0..2)] + 360 * rng.random_range(-3..=3) + rng.random_range(-2..=2);
        let [a, b] = [near_an_end, rng.random::<i64>() >> rng.random_range(0..63)];
        let (own, other) = (Round(Degree::new(a)), Round(Degree::new(b)));
        assert_eq!(whole(other.measure().value), wrapped(whole(b), -100));
        assert_eq!(whole((own + Degree::new(b)).measure().value), wrapped(whole(a) + whole(b), -100));
        assert_eq!(whole((other - Revolution::new(b)).measure().value), wrapped(whole(b), -100));
        assert_eq!(whole((own - other).value), -wrapped(whole(b) - whole(a), -180));

        // These have few enough bits that every result is a float.
        let float = a as f64 + f64::from(rng.random_range(-2..=2)) / 1_048_576.0;
        assert_eq!(of_float(Round(Degree(float)).measure().value), wrapped(of_float(float), -100));
        assert_eq!(of_float(Round(Degree(b as f64)).measure().value), wrapped(of_float(b as f64), -100));
    }
}
