//! Products that cancel by their shape. They need no exponents, so they serve where a unit is a type parameter.

use core::ops::Mul;

use crate::measure::Measure;
use crate::measure::converts_to::Commensurate;
use crate::measure::formula::{Per, Pow};
use crate::measure::routes::AsFactor;
use crate::number::Number;

#[rustfmt::skip] // Errors quote the bounds, so the signature stays on one line.
impl<A: Measure<Number: Mul<Output = A::Number>>, B: Measure> Per<A, B> {
    /// This rate times an amount of what it is per, as an `A`, or as its difference where `A` is a temperature.
    ///
    /// The amount may be a reading only in the rate's own unit, as 25 °C is for 10 mV/°C. `cargo build` refuses others.
    ///
    /// ```
    /// # use units_si::{bounds::Linear, prelude::*};
    /// fn gained<M: Linear>(rate: Per<M, Second>, time: impl Time) -> M {
    ///     rate.applied_to(time)
    /// }
    /// assert_eq!(gained(Liter(2.0) / Second(1.0), Minute(1.0)), Liter(120.0));
    /// ```
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub fn applied_to<R: Commensurate<B>>(self, amount: R) -> A::Difference where B: Measure<Number = A::Number> {
        Measure::from_number(self.value_in_own_unit().product(factor_in::<B, R>(amount, AsFactor::<R, B>::SOUND)))
    }
}

#[rustfmt::skip]
impl<B: Measure<Number: Mul<Output = B::Number>>> Pow<B, -1> {
    /// This rate times an amount of what it is per, as a bare number.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub fn applied_to<R: Commensurate<B>>(self, amount: R) -> B::Number {
        self.value_in_own_unit().product(factor_in::<B, R>(amount, AsFactor::<R, B>::SOUND))
    }
}

/// The number of a factor, in the unit `U`.
#[inline(always)]
#[track_caller]
pub(super) fn factor_in<U: Measure, R: Commensurate<U>>(factor: R, _sound: ()) -> U::Number {
    R::number_as_targets(factor.value_in_own_unit()).converted_by::<AsFactor<R, U>>()
}
