//! Arrays of measures as vectors.

use num_traits::{Float, Num, Zero};

use crate::measure::Measure;
use crate::measure::formula::Times;
use crate::measure::wording::requirements::NotAReading;
use crate::number::Number;
use crate::number::unwrapped::sum_of_products;

/// The dot product, in the product of the units.
///
/// With integers only the result has to fit. If it does not, this and [`cross`] panic, in every profile.
///
/// ```
/// # use units_si::{math, prelude::*};
/// let work = math::dot([Newton(1.0), Newton(2.0)], [Meter(3.0), Meter(4.0)]);
/// assert_eq!(work, Joule(11.0));
/// ```
#[inline]
pub fn dot<A, B, const N: usize>(a: [A; N], b: [B; N]) -> Times<A::Plain, B::Plain>
where
    A: NotAReading<Number: Num>,
    B: NotAReading<Number = A::Number>,
{
    Times::new(dot_of(a.map(A::value_in_own_unit), b.map(B::value_in_own_unit)))
}

#[inline]
pub(crate) fn dot_of<T: Number + Num, const N: usize>(a: [T; N], b: [T; N]) -> T {
    let pairs: [_; N] = core::array::from_fn(|index| (a[index], b[index]));
    let plain = || pairs.iter().map(|(a, b)| a.product(*b)).reduce(Number::total).unwrap_or_else(Zero::zero);
    sum_of_products(&pairs, &[]).unwrap_or_else(plain)
}

/// The cross product, in the product of the units.
#[inline]
pub fn cross<A, B>(a: [A; 3], b: [B; 3]) -> [Times<A::Plain, B::Plain>; 3]
where
    A: NotAReading<Number: Num>,
    B: NotAReading<Number = A::Number>,
{
    cross_of(a.map(A::value_in_own_unit), b.map(B::value_in_own_unit)).map(Times::new)
}

#[inline]
pub(crate) fn cross_of<T: Number + Num>(a: [T; 3], b: [T; 3]) -> [T; 3] {
    [(1, 2), (2, 0), (0, 1)]
        .map(|(i, j)| sum_of_products(&[(a[i], b[j])], &[(a[j], b[i])]).unwrap_or_else(|| a[i] * b[j] - a[j] * b[i]))
}

/// The Euclidean length, in the unit of the components. It overflows or vanishes only if the result does.
#[inline]
pub fn norm<A: NotAReading<Number: Float>, const N: usize>(a: [A; N]) -> A {
    A::from_number(length_of(dot(a, a).value_in_own_unit(), move || a.into_iter().map(A::value_in_own_unit)))
}

/// The length of a vector, given the plain sum of its squares, which may have left the float's range.
#[inline(always)]
pub(crate) fn length_of<T: Float, Parts: Iterator<Item = T>>(square: T, parts: impl Fn() -> Parts) -> T {
    if is_in_range(square) { square.sqrt() } else { scaled_length(square, parts) }
}

/// Whether a sum of squares has neither overflowed nor lost digits.
#[inline(always)]
pub(crate) fn is_in_range<T: Float>(square: T) -> bool {
    // With the very ends of the range, LLVM would classify the float in four times as many instructions.
    let two = T::one() + T::one();
    square >= T::min_positive_value() * two && square <= T::max_value() / two
}

#[cold]
fn scaled_length<T: Float, Parts: Iterator<Item = T>>(square: T, parts: impl Fn() -> Parts) -> T {
    let largest = parts().map(T::abs).fold(T::zero(), T::max);
    if largest.is_zero() || !largest.is_finite() || square.is_nan() {
        return square.sqrt();
    }
    parts().map(|part| part / largest).fold(T::zero(), |sum, part| sum + part * part).sqrt() * largest
}

/// [`dot`], [`cross`] and [`norm`] as methods of arrays.
///
/// ```
/// # use units_si::prelude::*;
/// assert_eq!([Meter(3.0), Meter(4.0)].norm(), Meter(5.0));
/// ```
pub trait VectorOps<A: NotAReading, const N: usize>: Into<[A; N]> {
    /// See [`dot`].
    #[inline]
    #[must_use]
    fn dot<B: NotAReading<Number = A::Number>>(self, other: [B; N]) -> Times<A::Plain, B::Plain>
    where
        A::Number: Num,
    {
        dot(self.into(), other)
    }

    /// See [`cross`].
    #[inline]
    #[must_use]
    fn cross<B: NotAReading<Number = A::Number>>(self, other: [B; 3]) -> [Times<A::Plain, B::Plain>; 3]
    where
        Self: core::borrow::Borrow<[A; 3]>,
        A::Number: Num,
    {
        cross(*self.borrow(), other)
    }

    /// See [`norm`].
    #[inline]
    #[must_use]
    fn norm(self) -> A
    where
        A::Number: Float,
    {
        norm(self.into())
    }
}

impl<A: NotAReading, const N: usize> VectorOps<A, N> for [A; N] {}
