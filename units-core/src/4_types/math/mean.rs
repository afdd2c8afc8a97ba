//! The mean of measures.

use num_traits::{FromPrimitive, Num, ToPrimitive};

use crate::exact::Fraction;
use crate::number::{Domain, Number, Rounding, unwrapped};
use crate::types::measure::Measure;

/// An iterator of measures, or a borrowed slice, array or `Vec` of them.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of measures",
    label = "expected a slice, or an iterator of measures; after `.iter()`, add `.copied()`"
)]
pub trait Measures<M> {
    #[doc(hidden)]
    fn each(self) -> impl Iterator<Item = M>;
}

#[diagnostic::do_not_recommend]
impl<M: Measure, I: IntoIterator<Item = M>> Measures<M> for I {
    fn each(self) -> impl Iterator<Item = M> {
        self.into_iter()
    }
}

macro_rules! borrowed {
    ($([$($generics:tt)*] $list:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<M: Measure $($generics)*> Measures<M> for $list {
            fn each(self) -> impl Iterator<Item = M> {
                self.into_iter().copied()
            }
        }
    )+};
}

borrowed!([] &[M], [, const N: usize] &[M; N], [] core::slice::Iter<'_, M>);
#[cfg(feature = "alloc")]
borrowed!([] &alloc::vec::Vec<M>, [] &alloc::collections::VecDeque<M>);

/// The mean, or `None` of no measures. Readings have one, though they have no sum.
///
/// The mean of integers is rounded to the nearest, with halves away from zero, and cannot overflow.
///
/// ```
/// # use units_si::{math, prelude::*};
/// assert_eq!(math::mean([Celsius(10.0), Celsius(20.0)]), Some(Celsius(15.0)));
/// assert_eq!(math::mean(&vec![Meter(1.0), Meter(2.0)]), Some(Meter(1.5)));
/// ```
pub fn mean<M: Measure<Number: Num + FromPrimitive + ToPrimitive>>(measures: impl Measures<M>) -> Option<M> {
    let numbers = measures.each().map(M::value);
    let mean = match M::Number::DOMAIN {
        Domain::Integers { .. } => integer_mean(numbers),
        Domain::Fractions { .. } => unwrapped::rational_mean(numbers),
        _ => plain_mean(numbers),
    };
    mean.map(M::from_number)
}

/// Sums with Kahan's compensation, so that a long run of `f32` readings does not drift.
fn plain_mean<T: Number + Num + FromPrimitive>(numbers: impl Iterator<Item = T>) -> Option<T> {
    let (mut sum, mut lost, mut count) = (T::zero(), T::zero(), 0_usize);
    for number in numbers {
        let term = number - lost;
        let next = sum + term;
        // An infinite sum would turn the compensation into NaN.
        lost = if (next * T::zero()).is_zero() { (next - sum) - term } else { T::zero() };
        (sum, count) = (next, count + 1);
    }
    (count > 0).then(|| Some(sum / T::from_usize(count)?))?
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
