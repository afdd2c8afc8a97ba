//! Functions that only a pure number has.

use core::ops::Div;

use num_traits::Num;

use super::rates::factor_in;
use crate::measure::Measure;
use crate::measure::converts_to::Commensurate;
use crate::measure::ops::refuse_quotient;
use crate::measure::routes::AsFactor;
use crate::measure::wording::requirements::{IsRatio, NotAReading};
use crate::number::{Number, Smooth};

/// Exponentials, logarithms and hyperbolic functions. They take a ratio, apply its scale, and give a number.
///
/// ```
/// # use units_si::prelude::*;
/// assert_eq!((Kilometer(1.0) / Meter(1.0)).log10(), 3.0);
/// assert_eq!(Percent(300.0).exp2(), 8.0);
/// ```
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait RatioOps: Measure {
    /// This measure over another of its quantity, as a bare number. It serves where the unit is a type parameter.
    ///
    /// It does not build for a reading, or with integers, whose remainder it would drop: use `calculate!`.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    fn fraction_of<R: Commensurate<Self>>(self, whole: R) -> Self::Number where Self: NotAReading, Self::Number: Div<Output = Self::Number> {
        const { refuse_quotient::<Self::Number>(true) };
        self.value_in_own_unit().quotient(factor_in::<Self, R>(whole, AsFactor::<R, Self>::SOUND))
    }

    /// e to this power.
    #[inline]
    #[must_use]
    fn exp(self) -> Self::Number where Self: IsRatio, Self::Number: Smooth { self.ratio().__exp() }

    /// 2 to this power.
    #[inline]
    #[must_use]
    fn exp2(self) -> Self::Number where Self: IsRatio, Self::Number: Smooth { self.ratio().__exp2() }

    /// The natural logarithm.
    #[inline]
    #[must_use]
    fn ln(self) -> Self::Number where Self: IsRatio, Self::Number: Smooth { self.ratio().__ln() }

    /// The logarithm to base 2.
    #[inline]
    #[must_use]
    fn log2(self) -> Self::Number where Self: IsRatio, Self::Number: Smooth { self.ratio().__log2() }

    /// The logarithm to base 10.
    #[inline]
    #[must_use]
    fn log10(self) -> Self::Number where Self: IsRatio, Self::Number: Smooth { self.ratio().__log10() }

    /// The hyperbolic sine.
    #[inline]
    #[must_use]
    fn sinh(self) -> Self::Number where Self: IsRatio, Self::Number: Smooth { self.ratio().__sinh() }

    /// The hyperbolic cosine.
    #[inline]
    #[must_use]
    fn cosh(self) -> Self::Number where Self: IsRatio, Self::Number: Smooth { self.ratio().__cosh() }

    /// The hyperbolic tangent.
    #[inline]
    #[must_use]
    fn tanh(self) -> Self::Number where Self: IsRatio, Self::Number: Smooth { self.ratio().__tanh() }

    /// The inverse hyperbolic sine.
    #[inline]
    #[must_use]
    fn asinh(self) -> Self::Number where Self: IsRatio, Self::Number: Smooth { self.ratio().__asinh() }

    /// The inverse hyperbolic cosine.
    #[inline]
    #[must_use]
    fn acosh(self) -> Self::Number where Self: IsRatio, Self::Number: Smooth { self.ratio().__acosh() }

    /// The inverse hyperbolic tangent.
    #[inline]
    #[must_use]
    fn atanh(self) -> Self::Number where Self: IsRatio, Self::Number: Smooth { self.ratio().__atanh() }

    /// 10 to this power.
    #[inline]
    #[must_use]
    fn exp10(self) -> Self::Number where Self: IsRatio, Self::Number: Smooth { ten::<Self::Number>().__power(self.ratio()) }

    /// This ratio to any power.
    #[inline]
    #[must_use]
    fn powf(self, power: Self::Number) -> Self::Number where Self: IsRatio, Self::Number: Smooth { self.ratio().__power(power) }
}

impl<M: Measure> RatioOps for M {}

#[inline]
#[doc(hidden)]
pub fn ten<T: Num + Copy>() -> T {
    let two = T::one() + T::one();
    two * two * two + two
}
