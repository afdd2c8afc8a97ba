//! Functions of an angle.

use units_core::__private::num_traits::{Float, Num};
use units_core::__private::{Between, Route};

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
    fn sin<T: Number + Float>(self) -> T where Self: Angle<T> { let (turns, rest) = reduce(self); sine(turns, rest) }

    /// The cosine.
    #[inline]
    fn cos<T: Number + Float>(self) -> T where Self: Angle<T> { let (turns, rest) = reduce(self); cosine(turns, rest) }

    /// The sine and the cosine.
    #[inline]
    fn sin_cos<T: Number + Float>(self) -> (T, T) where Self: Angle<T> {
        let (turns, rest) = reduce(self);
        (sine(turns, rest), cosine(turns, rest))
    }

    /// The tangent. It is infinite at an exact right angle.
    #[inline]
    fn tan<T: Number + Float>(self) -> T where Self: Angle<T> { tangent(self) }

    /// The cosecant.
    #[inline]
    fn csc<T: Number + Float>(self) -> T where Self: Angle<T> { self.sin().recip() }

    /// The secant.
    #[inline]
    fn sec<T: Number + Float>(self) -> T where Self: Angle<T> { self.cos().recip() }

    /// The cotangent.
    #[inline]
    fn cot<T: Number + Float>(self) -> T where Self: Angle<T> { let (sine, cosine) = self.sin_cos(); cosine / sine }

    /// The direction of the point (`x`, `self`), for two measures of any one quantity. See [`math::atan2`](crate::math::atan2).
    #[inline]
    fn atan2<X: ConvertsTo<Self>>(self, x: X) -> Radian<Self::Number> where Self: NotAReading, Self::Number: Float { crate::math::atan2(self, x) }

    /// The same direction, from zero up to but not including one turn.
    #[inline]
    fn wrap<T: Number + Num + PartialOrd>(self) -> Self where Self: Angle<T> {
        let turn = Revolution::new(T::one()).convert_checked(<Revolution<T> as ConvertsTo<Self>>::LOSSLESS);
        let (rest, turn): (T, T) = (self.value() % Self::value(turn), Self::value(turn));
        let wrapped = if rest < T::zero() { rest + turn } else { rest + T::zero() };
        // A tiny negative float rounds up to the whole turn.
        Self::from_number(if wrapped == turn { T::zero() } else { wrapped })
    }

    /// The same direction, from above minus half a turn up to half a turn.
    #[inline]
    fn wrap_signed<T: Number + Num + PartialOrd + core::ops::Neg<Output = T>>(self) -> Self where Self: Angle<T> {
        let turn = Revolution::new(T::one()).convert_checked(<Revolution<T> as ConvertsTo<Self>>::LOSSLESS);
        let (rest, turn): (T, T) = (self.value() % Self::value(turn), Self::value(turn));
        let is_above = rest > T::zero() && rest > turn - rest;
        let is_below = rest < T::zero() && -rest >= turn + rest;
        Self::from_number(if is_above { rest - turn } else if is_below { rest + turn } else { rest })
    }
}

impl<M: Measure> AngleOps for M {}

/// The angle as 0 to 3 quarter turns and a rest in radians. A unit that does not divide the turn is all rest.
#[inline]
fn reduce<T: Number + Float, A: Angle<T>>(angle: A) -> (u8, T) {
    let radians = |value: T| value.converted_by::<Between<A, Radian>>();
    if const { Between::<Revolution, A>::CONVERSION.as_integers().is_none() } {
        return (0, radians(angle.value()));
    }
    let (turn, two) = (T::one().converted_by::<Between<Revolution, A>>(), T::one() + T::one());
    let (within_turn, quarter) = (angle.value() % turn, turn / (two * two));
    let quarters = (within_turn / quarter).round();
    let rest = if quarters.is_zero() { within_turn } else { within_turn - quarters * quarter };
    (quarters.to_i8().unwrap_or(0).rem_euclid(4) as u8, radians(rest))
}

/// Subtracting from zero, unlike negating, never makes a `-0`.
#[inline]
fn sine<T: Float>(quarter_turns: u8, rest: T) -> T {
    match quarter_turns % 4 {
        0 => rest.sin(),
        1 => rest.cos(),
        2 => T::zero() - rest.sin(),
        _ => -rest.cos(),
    }
}

#[inline]
fn cosine<T: Float>(quarter_turns: u8, rest: T) -> T {
    sine(quarter_turns + 1, rest)
}

#[inline]
fn tangent<T: Number + Float, A: Angle<T>>(angle: A) -> T {
    match reduce(angle) {
        (0 | 2, rest) => rest.tan(),
        (turns, rest) if rest.is_zero() => sine(turns, rest) / T::zero(),
        (_, rest) => -rest.tan().recip(),
    }
}
