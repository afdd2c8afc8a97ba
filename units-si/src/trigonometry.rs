//! Functions of an angle.

use units_core::__private::Between;
use units_core::__private::num_traits::Num;

use crate::inverse_trigonometry::{atan2, recip};
use crate::number::Smooth;
use crate::requirements::NotAReading;
use crate::{Angle, ConvertsTo, Measure, Number, Radian, Revolution};

/// Trigonometry, which takes angles only: `Radian(x.ratio())` says that a ratio is one.
///
/// In a unit that divides the turn, such as degrees, gradians or revolutions, multiples of a quarter turn are exact
/// and large angles lose nothing. The inverse functions are in [`math`](crate::math).
///
/// ```
/// # use units_si::prelude::*;
/// assert_eq!(Degree(180.0).sin(), 0.0);
/// assert_eq!(Degree(-90.0).wrap(), Degree(270.0));
/// assert_eq!(Degree(270.0).wrap_signed(), Degree(-90.0));
/// ```
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait AngleOps: Measure {
    /// The sine.
    #[inline]
    #[must_use]
    fn sin<T: Smooth>(self) -> T where Self: Angle<T> { let (turns, rest) = reduce(self); sine(turns, rest) }

    /// The cosine.
    #[inline]
    #[must_use]
    fn cos<T: Smooth>(self) -> T where Self: Angle<T> { let (turns, rest) = reduce(self); cosine(turns, rest) }

    /// The sine and the cosine.
    #[inline]
    #[must_use]
    fn sin_cos<T: Smooth>(self) -> (T, T) where Self: Angle<T> {
        let (turns, rest) = reduce(self);
        (sine(turns, rest), cosine(turns, rest))
    }

    /// The tangent. It is infinite at an exact right angle.
    #[inline]
    #[must_use]
    fn tan<T: Smooth>(self) -> T where Self: Angle<T> { tangent(self) }

    /// The cosecant.
    #[inline]
    #[must_use]
    fn csc<T: Smooth>(self) -> T where Self: Angle<T> { recip(self.sin::<T>()) }

    /// The secant.
    #[inline]
    #[must_use]
    fn sec<T: Smooth>(self) -> T where Self: Angle<T> { recip(self.cos::<T>()) }

    /// The cotangent.
    #[inline]
    #[must_use]
    fn cot<T: Smooth>(self) -> T where Self: Angle<T> { let (sine, cosine) = self.sin_cos::<T>(); cosine / sine }

    /// The direction of the point (`x`, `self`), for two measures of any one quantity. See [`math::atan2`](crate::math::atan2).
    #[inline]
    #[must_use]
    fn atan2<X: ConvertsTo<Self>>(self, x: X) -> Radian<Self::Number> where Self: NotAReading, Self::Number: Smooth { atan2(self, x) }

    /// The same direction, from zero up to but not including one turn.
    #[inline]
    #[must_use]
    fn wrap<T: Number + Num + PartialOrd>(self) -> Self where Self: Angle<T> {
        let turn = Revolution::new(T::one()).convert_checked(<Revolution<T> as ConvertsTo<Self>>::LOSSLESS);
        let (rest, turn): (T, T) = (self.value_in_own_unit() % Self::value_in_own_unit(turn), Self::value_in_own_unit(turn));
        let wrapped = if rest < T::zero() { rest + turn } else { rest + T::zero() };
        // A tiny negative float rounds up to the whole turn.
        Self::from_number(if wrapped == turn { T::zero() } else { wrapped })
    }

    /// The same direction, from above minus half a turn up to half a turn.
    #[inline]
    #[must_use]
    fn wrap_signed<T: Number + Num + PartialOrd + core::ops::Neg<Output = T>>(self) -> Self where Self: Angle<T> {
        let turn = Revolution::new(T::one()).convert_checked(<Revolution<T> as ConvertsTo<Self>>::LOSSLESS);
        let (rest, turn): (T, T) = (self.value_in_own_unit() % Self::value_in_own_unit(turn), Self::value_in_own_unit(turn));
        let is_above = rest > T::zero() && rest > turn - rest;
        let is_below = rest < T::zero() && -rest >= turn + rest;
        Self::from_number(if is_above { rest - turn } else if is_below { rest + turn } else { rest })
    }
}

impl<M: Measure> AngleOps for M {}

/// The angle as 0 to 3 quarter turns and a rest in radians.
#[inline]
fn reduce<A: Measure<Number: Smooth>>(angle: A) -> (u8, A::Number) {
    let (quarters, rest) = angle.value_in_own_unit().__quarters::<Between<Revolution, A>>();
    (quarters, rest.converted_by::<Between<A, Radian>>())
}

/// Subtracting from zero, unlike negating, never makes a `-0`.
#[inline]
fn sine<T: Smooth>(quarter_turns: u8, rest: T) -> T {
    match quarter_turns % 4 {
        0 => rest.__sin(),
        1 => rest.__cos(),
        2 => T::zero() - rest.__sin(),
        _ => -rest.__cos(),
    }
}

#[inline]
fn cosine<T: Smooth>(quarter_turns: u8, rest: T) -> T {
    sine(quarter_turns + 1, rest)
}

#[inline]
fn tangent<T: Smooth>(angle: impl Measure<Number = T>) -> T {
    match reduce(angle) {
        (0 | 2, rest) => rest.__tan(),
        (turns, rest) if rest.is_zero() => sine(turns, rest) / T::zero(),
        (_, rest) => -recip(rest.__tan()),
    }
}
