//! Functions that only a pure number has.

use core::ops::Div;

use num_traits::Float;

use crate::number::{Domain, Number};
use crate::types::converts_to::ConvertsTo;
use crate::types::measure::Measure;
use crate::types::requirements::{IsRatio, NotAReading};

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
    /// With integers it does not build, as it would drop the remainder: use `calculate!`.
    #[inline(always)]
    #[track_caller]
    fn fraction_of<R: ConvertsTo<Self>>(self, whole: R) -> Self::Number where Self: NotAReading, Self::Number: Div<Output = Self::Number> {
        const { refuse_integers::<Self::Number>() };
        self.value().quotient(whole.convert_checked(R::LOSSLESS).value())
    }

    /// e to this power.
    #[inline]
    fn exp(self) -> Self::Number where Self: IsRatio, Self::Number: Float { self.ratio().exp() }

    /// 2 to this power.
    #[inline]
    fn exp2(self) -> Self::Number where Self: IsRatio, Self::Number: Float { self.ratio().exp2() }

    /// The natural logarithm.
    #[inline]
    fn ln(self) -> Self::Number where Self: IsRatio, Self::Number: Float { self.ratio().ln() }

    /// The logarithm to base 2.
    #[inline]
    fn log2(self) -> Self::Number where Self: IsRatio, Self::Number: Float { self.ratio().log2() }

    /// The logarithm to base 10.
    #[inline]
    fn log10(self) -> Self::Number where Self: IsRatio, Self::Number: Float { self.ratio().log10() }

    /// The hyperbolic sine.
    #[inline]
    fn sinh(self) -> Self::Number where Self: IsRatio, Self::Number: Float { self.ratio().sinh() }

    /// The hyperbolic cosine.
    #[inline]
    fn cosh(self) -> Self::Number where Self: IsRatio, Self::Number: Float { self.ratio().cosh() }

    /// The hyperbolic tangent.
    #[inline]
    fn tanh(self) -> Self::Number where Self: IsRatio, Self::Number: Float { self.ratio().tanh() }

    /// The inverse hyperbolic sine.
    #[inline]
    fn asinh(self) -> Self::Number where Self: IsRatio, Self::Number: Float { self.ratio().asinh() }

    /// The inverse hyperbolic cosine.
    #[inline]
    fn acosh(self) -> Self::Number where Self: IsRatio, Self::Number: Float { self.ratio().acosh() }

    /// The inverse hyperbolic tangent.
    #[inline]
    fn atanh(self) -> Self::Number where Self: IsRatio, Self::Number: Float { self.ratio().atanh() }

    /// 10 to this power.
    #[inline]
    fn exp10(self) -> Self::Number where Self: IsRatio, Self::Number: Float { ten::<Self::Number>().powf(self.ratio()) }

    /// This ratio to any power.
    #[inline]
    fn powf(self, power: Self::Number) -> Self::Number where Self: IsRatio, Self::Number: Float { self.ratio().powf(power) }
}

impl<M: Measure> RatioOps for M {}

#[track_caller]
const fn refuse_integers<N: Number>() {
    let is_integer = matches!(N::DOMAIN, Domain::Integers { .. });
    assert!(
        !is_integer,
        "`fraction_of` would drop the remainder of integers; write `calculate!(part / whole)`, or `cast` them"
    );
}

#[inline]
#[doc(hidden)]
pub fn ten<T: Float>() -> T {
    let two = T::one() + T::one();
    two * two * two + two
}
