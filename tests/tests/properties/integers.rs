//! Conversion, rounding, comparison and checked sums, over the whole range of every width.

use std::fmt::Debug;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units_imperial::prelude::*;
use units_si::number::Integer;
use units_si::prelude::*;
use units_si::{ConversionError, Rounding, math};

use crate::exact;

pub(crate) trait Width: Integer + Debug + Into<BigInt> + for<'a> TryFrom<&'a BigInt> {
    fn exact(self) -> BigRational {
        BigRational::from(self.into())
    }

    fn held(value: &BigRational) -> Option<Self> {
        Self::try_from(&value.to_integer()).ok()
    }
}

impl<T: Integer + Debug + Into<BigInt> + for<'a> TryFrom<&'a BigInt>> Width for T {}

/// The ends of the range, numbers of every length, and multiples of `step`, whose results are whole.
pub(crate) fn samples<T: Width>(step: &BigInt) -> Vec<T> {
    let mut rng = StdRng::seed_from_u64(size_of::<T>() as u64);
    let mut samples = vec![T::min_value(), T::min_value() + T::one(), T::zero(), T::one(), T::max_value()];
    for _ in 0..60 {
        let bits = rng.random_range(1..=8 * size_of::<T>());
        let number = BigInt::from(rng.random::<u128>() >> (128 - bits)) * if rng.random() { 1 } else { -1 };
        let multiple = &number / step * step;
        samples.extend(
            [&number, &multiple, &(&multiple + step / 2)].into_iter().filter_map(|number| T::try_from(number).ok()),
        );
    }
    samples
}

fn check<T: Width, From, To>(factor: &str, offset: &str)
where
    From: ConvertsTo<To, Number = T> + PartialOrd<To>,
    To: Measure<Number = T> + PartialOrd<From>,
{
    let (factor, offset) = (exact::formula(factor), exact::formula(offset));
    for value in samples::<T>(factor.denom()) {
        let (measure, exact) = (From::from_number(value), value.exact() * &factor + &offset);
        let context = (value, std::any::type_name::<(From, To)>());
        let expected = match T::held(&exact) {
            Some(whole) if exact.is_integer() => Ok(whole),
            Some(_) => Err(ConversionError::NotWhole),
            None => Err(ConversionError::OutOfRange),
        };
        assert_eq!(measure.try_to::<To>().map(To::value_in_own_unit), expected, "{context:?}");
        let roundings = [
            (Rounding::Floor, exact.floor()),
            (Rounding::Ceil, exact.ceil()),
            (Rounding::Nearest, exact.round()),
            (Rounding::Trunc, exact.trunc()),
        ];
        for (rounding, whole) in roundings {
            assert_eq!(
                measure.try_round_to::<To>(rounding).ok().map(To::value_in_own_unit),
                T::held(&whole),
                "{context:?} {rounding:?}"
            );
        }
        for other in [T::held(&exact.floor()), T::held(&exact.ceil()), Some(T::min_value()), Some(T::max_value())]
            .into_iter()
            .flatten()
        {
            let (order, other) = (exact.cmp(&other.exact()), To::from_number(other));
            assert_eq!(
                (measure.partial_cmp(&other), other.partial_cmp(&measure)),
                (Some(order), Some(order.reverse())),
                "{context:?}"
            );
        }
    }
}

fn check_sums<T: Width>() {
    let values = samples::<T>(&BigInt::from(1));
    for (minutes, hours) in values.iter().zip(values.iter().rev()).chain(values.iter().zip(&values)) {
        let (left, right) = (Minute::new(*minutes), Hour::new(*hours));
        let in_minutes = hours.exact() * exact::decimal("60");
        let (sum, difference) = (minutes.exact() + &in_minutes, minutes.exact() - &in_minutes);
        let saturated =
            |exact: &BigRational| T::held(&exact.clone().clamp(T::min_value().exact(), T::max_value().exact()));
        assert_eq!(left.checked_add(right).map(Measure::value_in_own_unit), T::held(&sum));
        assert_eq!(Some(left.saturating_add(right).value), saturated(&sum));
        assert_eq!(Some(left.saturating_sub(right).value), saturated(&difference));
        assert_eq!(
            std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| right.to::<Minute<T>>().value)).ok(),
            T::held(&in_minutes)
        );
    }
}

/// The methods that subtract or multiply on the way give the exact result, or panic if it does not fit.
fn check_steps<T: Width + num_traits::FromPrimitive + num_traits::MulAdd<Output = T>>() {
    let (one, two) = (T::one(), T::one() + T::one());
    let ends = [T::min_value(), T::min_value() + one, T::zero(), one, two, T::max_value() / two, T::max_value()];
    let outcome = |work: &dyn Fn() -> T| std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).ok();
    for [a, b, c] in ends.iter().flat_map(|a| ends.iter().flat_map(|b| ends.map(|c| [*a, *b, c]))) {
        let ([x, y, z], [p, q, r]) = ([a, b, c].map(Second::new), [a, b, c].map(T::exact));
        let (sixty, context) = (exact::decimal("60"), (a, b, c));
        assert_eq!(x.is_within(z).of(y), (&p - &q).abs() <= r, "{context:?}");
        assert_eq!(
            x.is_within(Minute::new(c)).of(Minute::new(b)),
            (&p - &q * &sixty).abs() <= &r * sixty,
            "{context:?}"
        );
        assert_eq!(outcome(&|| x.lerp(y, c).value), T::held(&(&p + (&q - &p) * &r)), "{context:?}");
        assert_eq!(outcome(&|| [x, y].dot([z, x]).value_in_own_unit()), T::held(&(&p * &r + &q * &p)), "{context:?}");
        assert_eq!(outcome(&|| x.mul_add(Unitless::new(b), z).value), T::held(&(&p * &q + &r)), "{context:?}");
        let zero = Second::new(T::zero());
        assert_eq!(
            outcome(&|| [x, y, zero].cross([z, y, zero])[2].value_in_own_unit()),
            T::held(&(&p * &q - &q * &r)),
            "{context:?}"
        );
        assert_eq!(
            math::mean([x, y, z]).map(Measure::value_in_own_unit),
            T::held(&((p + q + r) / exact::decimal("3")).round())
        );
    }
}

#[test]
fn fractions_do_not_wrap_either() {
    let [low, high] = [-120_i8, 120].map(|whole| Meter::new(num_rational::Ratio::from(whole)));
    assert_eq!(low.lerp(high, num_rational::Ratio::new(3, 4)).value, 60.into());
    assert_eq!(math::mean([high, high]), Some(high));
    assert!(!low.is_within(high).of(high));
}

macro_rules! widths {
    ($($width:ident)+) => {$(
        #[test]
        fn $width() {
            check::<$width, Kilometer<_>, Meter<_>>("1000", "0");
            check::<$width, Meter<_>, Kilometer<_>>("1/1000", "0");
            check::<$width, Inch<_>, Centimeter<_>>("127/50", "0");
            check::<$width, Kilogram<_>, Pound<_>>("10^8/45359237", "0");
            check::<$width, Electronvolt<_>, Joule<_>>("1602176634/10^28", "0");
            check::<$width, Megaparsec<_>, Femtometer<_>>("969394202136*10^26/pi", "0");
            check::<$width, Degree<_>, Radian<_>>("pi/180", "0");
            check::<$width, Celsius<_>, Fahrenheit<_>>("9/5", "32");
            check::<$width, Fahrenheit<_>, Kelvin<_>>("5/9", "459.67*5/9");
            check::<$width, Kelvin<_>, Celsius<_>>("1", "-273.15");
            check_sums::<$width>();
            check_steps::<$width>();
        }
    )+};
}

widths!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
