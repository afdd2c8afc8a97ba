//! The mean of measures.

use num_traits::{FromPrimitive, Num, ToPrimitive};

use crate::exact::Fraction;
use crate::measure::Measure;
use crate::measure::ops::Operand;
use crate::measure::range::round;
use crate::number::{Domain, Number, Rounding, is_finite, unwrapped};

/// A measure, or a reference to one.
#[diagnostic::on_unimplemented(message = "`{Self}` has no unit", label = "expected measures, or references to them")]
pub trait MeasureOrReference {
    /// The measure.
    type Measure: Measure;
    #[doc(hidden)]
    fn into_number(self) -> <Self::Measure as Measure>::Number;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<M: Operand<__Held: Measure<Number = <M as Operand>::__Raw>>> MeasureOrReference for M {
    type Measure = M::__Held;

    #[inline(always)]
    fn into_number(self) -> M::__Raw {
        M::__raw(self)
    }
}

/// The mean, or `None` of no measures. Readings have one, though they have no sum.
///
/// The mean of integers is rounded to the nearest, with halves away from zero, and cannot overflow. That of a
/// dimension that goes round is the direction in which they point on average, or `None` if they cancel.
///
/// ```
/// # use units_si::{math, prelude::*};
/// assert_eq!(math::mean([Celsius(10.0), Celsius(20.0)]), Some(Celsius(15.0)));
/// assert_eq!(math::mean(&vec![Meter(1.0), Meter(2.0)]), Some(Meter(1.5)));
/// ```
pub fn mean<M>(measures: impl IntoIterator<Item = M>) -> Option<M::Measure>
where
    M: MeasureOrReference<Measure: Measure<Number: Num + FromPrimitive + ToPrimitive>>,
{
    let numbers = measures.into_iter().map(M::into_number);
    let mean = match <M::Measure as Measure>::Number::DOMAIN {
        _ if M::Measure::__WRAPS => {
            round::mean::<M::Measure>(numbers.map(|number| number.to_f64().unwrap_or(f64::NAN)))
                .and_then(FromPrimitive::from_f64)
        }
        Domain::Integers { .. } => integer_mean(numbers),
        Domain::Fractions { .. } | Domain::FixedPoint => unwrapped::rational_mean(numbers),
        _ => plain_mean(numbers),
    };
    mean.map(Measure::__nearest)
}

/// Sums with Kahan's compensation, so that a long run of `f32` readings does not drift.
fn plain_mean<T: Number + Num + FromPrimitive>(numbers: impl Iterator<Item = T>) -> Option<T> {
    let (mut sum, mut lost, mut count) = (T::zero(), T::zero(), 0_usize);
    // Where the sum would overflow, it goes on in units of this many.
    let (mut scale, two) = (None, T::one() + T::one());
    for number in numbers {
        let mut term = scale.map_or(number, |scale| number / scale) - lost;
        if !is_finite(sum + term) && is_finite(sum) && is_finite(term) {
            (sum, term, scale) = (sum / two, term / two, Some(scale.map_or(two, |scale| scale * two)));
        }
        let next = sum + term;
        // An infinite sum would turn the compensation into NaN.
        lost = if is_finite(next) { (next - sum) - term } else { T::zero() };
        (sum, count) = (next, count + 1);
    }
    let mean = sum / T::from_usize((count > 0).then_some(count)?)?;
    Some(scale.map_or(mean, |scale| mean * scale))
}

fn integer_mean<T: FromPrimitive + ToPrimitive>(numbers: impl Iterator<Item = T>) -> Option<T> {
    // The high and low halves are summed apart, which leaves room for 2⁶³ terms of any width.
    let (mut high, mut low, mut count) = (0_i128, 0_u128, 0_u128);
    for number in numbers {
        let (upper, bits) = match number.to_i128() {
            Some(signed) => (signed >> 64, signed as u128),
            None => number.to_u128().map(|unsigned| ((unsigned >> 64) as i128, unsigned))?,
        };
        (high, low, count) = (high + upper, low + u128::from(bits as u64), count + 1);
    }
    let high = Fraction::of_integer(high).times(&Fraction::new(false, 1 << 64, 1));
    let mean =
        high.plus(&Fraction::of_integer(low)).times(&Fraction::new(false, 1, (count > 0).then_some(count)?)).whole()?;
    let size = mean.rounded(Rounding::Nearest)?;
    if mean.negative { T::from_i128(0_i128.checked_sub_unsigned(size)?) } else { T::from_u128(size) }
}
