//! Signs, zero and the special values, none of which depend on the unit.

use num_traits::float::FloatCore;
use num_traits::{Euclid, One, Signed, Zero};

use crate::measure::Measure;
use crate::measure::bits;
use crate::measure::converts_to::ConvertsTo;
use crate::measure::routes::Between;
use crate::measure::wording::requirements::NotAReading;
use crate::number::real::Real;
use crate::number::route::{Route, Stay};
use crate::number::{SpecialValues, remainder};

/// Signs, comparisons with zero, and the special values of floats.
///
/// ```
/// # use units_si::prelude::*;
/// assert!((Meter(1.0) / Second(2.0)).is_positive());
/// assert_eq!(Degree(-30.0).rem_euclid(Revolution(1.0)), Degree(330.0));
/// let missing: Meter = Meter::nan();
/// assert!(missing.is_nan());
/// ```
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait SignOps: Measure {
    /// Zero.
    #[inline]
    #[must_use]
    fn zero() -> Self where Self: NotAReading, Self::Number: Zero { Self::from_number(Zero::zero()) }

    /// One of this unit. It is no identity for `*`, so measures do not implement `num_traits::One`.
    #[inline]
    #[must_use]
    fn one() -> Self where Self::Number: One { Self::from_number(One::one()) }

    /// The gap between one of this unit and the next larger float.
    #[inline]
    #[must_use]
    fn epsilon() -> Self where Self::Number: SpecialValues { special(FloatCore::epsilon) }

    /// Not a number.
    #[inline]
    #[must_use]
    fn nan() -> Self where Self::Number: SpecialValues { special(FloatCore::nan) }

    /// Whether the number is NaN.
    #[inline]
    #[must_use]
    fn is_nan(self) -> bool where Self::Number: SpecialValues { self.value_in_own_unit().as_core().is_nan() }

    /// Whether the number is neither infinite nor NaN.
    #[inline]
    #[must_use]
    fn is_finite(self) -> bool where Self::Number: SpecialValues { self.value_in_own_unit().as_core().is_finite() }

    /// Whether the number is infinite.
    #[inline]
    #[must_use]
    fn is_infinite(self) -> bool where Self::Number: SpecialValues { self.value_in_own_unit().as_core().is_infinite() }

    /// The size without the sign.
    #[inline]
    #[must_use]
    fn abs(self) -> Self where Self: NotAReading, Self::Number: Signed { Self::from_number(self.value_in_own_unit().abs()) }

    /// The `signum` of the number: a bare number, as a sign has no unit.
    #[inline]
    #[must_use]
    fn signum(self) -> Self::Number where Self: NotAReading, Self::Number: Signed { self.value_in_own_unit().signum() }

    /// This size with the sign of another measure, which may be of any quantity.
    #[inline]
    #[must_use]
    fn copysign<S: NotAReading<Number: SpecialValues>>(self, sign: S) -> Self where Self: NotAReading, Self::Number: SpecialValues {
        let value = self.value_in_own_unit().as_core();
        special(|| if value.is_sign_negative() == sign.value_in_own_unit().as_core().is_sign_negative() { value } else { -value })
    }

    /// Whether the sign is `+`, as that of `0.0` is.
    #[inline]
    #[must_use]
    fn is_sign_positive(self) -> bool where Self: NotAReading, Self::Number: SpecialValues { self.value_in_own_unit().as_core().is_sign_positive() }

    /// Whether the sign is `-`, as that of `-0.0` is.
    #[inline]
    #[must_use]
    fn is_sign_negative(self) -> bool where Self: NotAReading, Self::Number: SpecialValues { self.value_in_own_unit().as_core().is_sign_negative() }

    /// `== 0`
    #[inline]
    #[must_use]
    fn is_zero(self) -> bool where Self: NotAReading, Self::Number: Zero { self.value_in_own_unit().is_zero() }

    /// `!= 0`
    #[inline]
    #[must_use]
    fn is_nonzero(self) -> bool where Self: NotAReading, Self::Number: Zero { !self.value_in_own_unit().is_zero() }

    /// `> 0`
    #[inline]
    #[must_use]
    fn is_positive(self) -> bool where Self: NotAReading, Self::Number: Zero + PartialOrd { self.value_in_own_unit() > Zero::zero() }

    /// `< 0`
    #[inline]
    #[must_use]
    fn is_negative(self) -> bool where Self: NotAReading, Self::Number: Zero + PartialOrd { self.value_in_own_unit() < Zero::zero() }

    /// `>= 0`
    #[inline]
    #[must_use]
    fn is_nonnegative(self) -> bool where Self: NotAReading, Self::Number: Zero + PartialOrd { self.value_in_own_unit() >= Zero::zero() }

    /// `<= 0`
    #[inline]
    #[must_use]
    fn is_nonpositive(self) -> bool where Self: NotAReading, Self::Number: Zero + PartialOrd { self.value_in_own_unit() <= Zero::zero() }

    /// How many whole times it holds the divisor, as a bare number. [`rem_euclid`](Self::rem_euclid) gives the rest.
    #[inline]
    #[track_caller]
    #[must_use]
    fn div_euclid<R: ConvertsTo<Self>>(self, divisor: R) -> Self::Number where Self: NotAReading, Self::Number: Euclid {
        let (own, other) = (self.value_in_own_unit(), R::number_as_targets(divisor.value_in_own_unit()));
        let exact = remainder::quotient_across((own, Stay::CONVERSION), (other, Between::<R, Self>::CONVERSION));
        exact.unwrap_or_else(|| own.div_euclid(&divisor.convert_checked(R::LOSSLESS).value_in_own_unit()))
    }

    /// The remainder that is never negative, in this unit.
    #[inline]
    #[track_caller]
    #[must_use]
    fn rem_euclid<R: ConvertsTo<Self>>(self, divisor: R) -> Self where Self: NotAReading, Self::Number: Euclid {
        let (own, other) = (self.value_in_own_unit(), R::number_as_targets(divisor.value_in_own_unit()));
        let exact = remainder::across((own, Stay::CONVERSION), (other, Between::<R, Self>::CONVERSION), true);
        Self::from_number(exact.unwrap_or_else(|| own.rem_euclid(&divisor.convert_checked(R::LOSSLESS).value_in_own_unit())))
    }
}

impl<M: Measure> SignOps for M {}

#[inline(always)]
fn special<M: Measure<Number: SpecialValues>>(number: impl FnOnce() -> <M::Number as SpecialValues>::Same) -> M {
    M::from_number(SpecialValues::of_core(number()))
}

/// Zero as a constant. Readings and levels have none, as their zero is only a convention.
///
/// ```
/// # use units_si::prelude::*;
/// const REST: MeterPerSecond = MeterPerSecond::ZERO;
/// assert!(Newton(2.0) > Newton::ZERO);
/// ```
pub trait ZeroOps {
    /// Zero. In generic code, write [`zero()`](SignOps::zero).
    const ZERO: Self;
}

/// The infinities of a float, as constants. Readings and levels have them too.
///
/// ```
/// # use units_si::prelude::*;
/// assert_eq!([Celsius(-5.0), Celsius(-3.0)].into_iter().fold(Celsius::NEG_INFINITY, Celsius::max), Celsius(-3.0));
/// ```
pub trait InfinityOps {
    /// Above every finite measure.
    const INFINITY: Self;
    /// Below every finite measure.
    const NEG_INFINITY: Self;
}

impl<M: Measure<Number: Real>> InfinityOps for M {
    const INFINITY: M = bits::measure(bits::float::<M::Number>(f64::INFINITY));
    const NEG_INFINITY: M = bits::measure(bits::float::<M::Number>(f64::NEG_INFINITY));
}
