//! A pure number in either of its forms: bare, or as a ratio such as `Percent(25.0)` or a quotient that cancels.

use super::operand::{NoUnit, Operand, WithUnit};
use crate::measure::wording::requirements::IsRatio;
use crate::number::real::Real;

/// The number `T`, or a ratio that holds one. A ratio gives the number that it stands for, so `Percent(25.0)` is 0.25.
///
/// ```
/// # use units_si::{math::NumberOrRatio, prelude::*};
/// fn discounted(price: Joule, off: impl NumberOrRatio) -> Joule {
///     price * (1.0 - off.as_number())
/// }
/// assert_eq!(discounted(Joule(8.0), Percent(25.0)), discounted(Joule(8.0), 0.25));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a number nor a ratio that holds `{T}`",
    label = "expected a number, a unit such as `Percent`, or a quotient whose units cancel"
)]
pub trait NumberOrRatio<T = f64>: Copy {
    /// The bare number.
    #[must_use]
    fn as_number(self) -> T;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<T, X: Operand<__Raw = T, __Class: Pure<T>>> NumberOrRatio<T> for X {
    #[inline(always)]
    #[track_caller]
    fn as_number(self) -> T {
        X::__Class::number(X::__raw(self))
    }
}

/// Implemented for what an operand brings to a product.
pub trait Pure<T> {
    fn number(raw: T) -> T;
}

impl<T> Pure<T> for NoUnit {
    #[inline(always)]
    fn number(raw: T) -> T {
        raw
    }
}

impl<M: IsRatio> Pure<M::Number> for WithUnit<M> {
    #[inline(always)]
    #[track_caller]
    fn number(raw: M::Number) -> M::Number {
        M::from_number(raw).ratio()
    }
}

/// The same where it is on the right of `*=` or `/=`. An integer would lose the fraction of a ratio.
pub trait PureInPlace<T>: Pure<T> {}

impl<T> PureInPlace<T> for NoUnit {}

impl<M: IsRatio<Number: Real>> PureInPlace<M::Number> for WithUnit<M> {}
