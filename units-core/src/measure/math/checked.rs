//! Integer arithmetic that reports overflow.

use core::ops::Sub;

use num_traits::{CheckedDiv, CheckedMul, CheckedNeg, CheckedRem, SaturatingMul};

use crate::exact::Fraction;
use crate::measure::Measure;
use crate::measure::converts_to::ConvertsTo;
use crate::measure::ops::{Operand, has_unit, refuse_quotient};
use crate::measure::range::round::refuse_circle;
use crate::measure::wording::requirements::{AddsTo, FactorOf, NotAReading, SubtractsFrom};
use crate::number::Integer;
use crate::number::route::Route;

/// Checked, saturating and wrapping arithmetic on integer measures. Each takes what its operator takes.
///
/// Only the result has to fit: an operand may overflow in its conversion and still give a sum.
///
/// ```
/// # use units_si::prelude::*;
/// assert_eq!(Meter::new(1_i16).checked_add(Kilometer::new(2)), Some(Meter::new(2001)));
/// assert_eq!(Meter::new(1_i16).checked_add(Kilometer::new(40)), None);
/// assert_eq!(Meter::new(1_i16).saturating_add(Kilometer::new(40)).value, i16::MAX);
/// ```
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait CheckedOps: Measure {
    /// `self + other`, or `None` on overflow.
    #[inline]
    #[must_use]
    fn checked_add<R, S>(self, other: R) -> Option<S>
    where R: AddsTo<Self, Output = S> + Measure<Number = Self::Number>, S: Measure<Number = Self::Number>, Self::Number: Integer {
        const { refuse_circle::<Self>() };
        sum::<_, R::Left, R::Right>(self.value_in_own_unit(), other.value_in_own_unit(), false, R::LOSSLESS).ok().and_then(held)
    }

    /// `self - other`, or `None` on overflow.
    #[inline]
    #[must_use]
    fn checked_sub<R, S>(self, other: R) -> Option<S>
    where R: SubtractsFrom<Self, Output = S> + Measure<Number = Self::Number>, S: Measure<Number = Self::Number>, Self::Number: Integer, Self: Sub<R> {
        const { refuse_circle::<Self>() };
        sum::<_, R::Left, R::Right>(self.value_in_own_unit(), other.value_in_own_unit(), true, R::LOSSLESS).ok().and_then(held)
    }

    /// `self + other`, held within the number's range.
    #[inline]
    #[must_use]
    fn saturating_add<R, S>(self, other: R) -> S
    where R: AddsTo<Self, Output = S> + Measure<Number = Self::Number>, S: Measure<Number = Self::Number>, Self::Number: Integer {
        const { refuse_circle::<Self>() };
        let (Ok(number) | Err(number)) = sum::<_, R::Left, R::Right>(self.value_in_own_unit(), other.value_in_own_unit(), false, R::LOSSLESS);
        Measure::__nearest(number)
    }

    /// `self - other`, held within the number's range.
    #[inline]
    #[must_use]
    fn saturating_sub<R, S>(self, other: R) -> S
    where R: SubtractsFrom<Self, Output = S> + Measure<Number = Self::Number>, S: Measure<Number = Self::Number>, Self::Number: Integer, Self: Sub<R> {
        const { refuse_circle::<Self>() };
        let (Ok(number) | Err(number)) = sum::<_, R::Left, R::Right>(self.value_in_own_unit(), other.value_in_own_unit(), true, R::LOSSLESS);
        Measure::__nearest(number)
    }

    /// `self + other`, wrapping around at the ends of the number's range, as a timer does.
    #[inline]
    #[must_use]
    fn wrapping_add<R, S>(self, other: R) -> S
    where R: AddsTo<Self, Output = S> + Measure<Number = Self::Number>, S: Measure<Number = Self::Number>, Self::Number: Integer {
        const { refuse_circle::<Self>() };
        let (left, right) = wrapped::<_, R::Left, R::Right>(self.value_in_own_unit(), other.value_in_own_unit(), R::LOSSLESS);
        Measure::from_number(Integer::from_low_bits(left.wrapping_add(right)))
    }

    /// `self - other`, wrapping around. It is the time between two counts of a timer, across its overflow too.
    #[inline]
    #[must_use]
    fn wrapping_sub<R, S>(self, other: R) -> S
    where R: SubtractsFrom<Self, Output = S> + Measure<Number = Self::Number>, S: Measure<Number = Self::Number>, Self::Number: Integer, Self: Sub<R> {
        const { refuse_circle::<Self>() };
        let (left, right) = wrapped::<_, R::Left, R::Right>(self.value_in_own_unit(), other.value_in_own_unit(), R::LOSSLESS);
        Measure::from_number(Integer::from_low_bits(left.wrapping_sub(right)))
    }

    /// `self * other`, or `None` on overflow.
    #[inline]
    #[must_use]
    fn checked_mul<R: FactorOf<Self>>(self, other: R) -> Option<R::Product> where Self::Number: Integer {
        self.value_in_own_unit().checked_mul(&Operand::__raw(other)).map(Measure::from_number)
    }

    /// `self * other`, held within the number's range.
    #[inline]
    #[must_use]
    fn saturating_mul<R: FactorOf<Self>>(self, other: R) -> R::Product where Self::Number: Integer {
        Measure::from_number(self.value_in_own_unit().saturating_mul(&Operand::__raw(other)))
    }

    /// `self / other` for a bare number, or `None` on overflow or division by zero. A measure needs `calculate!`.
    #[inline]
    #[must_use]
    fn checked_div<R: FactorOf<Self>>(self, other: R) -> Option<R::Quotient> where Self::Number: Integer {
        const { refuse_quotient::<Self::Number>(has_unit::<R>()) };
        self.value_in_own_unit().checked_div(&Operand::__raw(other)).map(Measure::from_number)
    }

    /// `self % other`, or `None` where `other` is zero or overflows in this unit.
    #[inline]
    #[must_use]
    fn checked_rem<R: ConvertsTo<Self>>(self, other: R) -> Option<Self> where Self: NotAReading, Self::Number: Integer {
        let () = R::LOSSLESS;
        self.value_in_own_unit().checked_rem(&other.try_to::<Self>().ok()?.value_in_own_unit()).and_then(held)
    }

    /// `-self`, or `None` on overflow.
    #[inline]
    #[must_use]
    fn checked_neg(self) -> Option<Self> where Self: NotAReading, Self::Number: Integer {
        self.value_in_own_unit().checked_neg().and_then(held)
    }
}

impl<M: Measure> CheckedOps for M {}

#[inline]
fn held<M: Measure>(number: M::Number) -> Option<M> {
    M::__try_from_number(number).ok()
}

/// The exact sum or difference after both conversions, or the end of the range that it passes.
#[inline]
fn sum<T: Integer, Left: Route, Right: Route>(left: T, right: T, subtract: bool, (): ()) -> Result<T, T> {
    let quick = || {
        let (left, right) = (left.try_converted(Left::CONVERSION).ok()?, right.try_converted(Right::CONVERSION).ok()?);
        if subtract { left.checked_sub(&right) } else { left.checked_add(&right) }
    };
    quick().map_or_else(
        || {
            let right = Right::CONVERSION.exact.apply(&Fraction::of_integer(right)).negated_if(subtract);
            let sum = Left::CONVERSION.exact.apply(&Fraction::of_integer(left)).plus(&right);
            let result = sum.whole().and_then(|whole| T::from_parts(whole.negative, whole.magnitude));
            result.ok_or(if sum.negative { T::min_value() } else { T::max_value() })
        },
        Ok,
    )
}

/// The low 128 bits of both operands after their conversions, which have whole factors.
#[inline(always)]
fn wrapped<T: Integer, Left: Route, Right: Route>(left: T, right: T, (): ()) -> (u128, u128) {
    let converted = |number: T, steps: Option<(u128, i128, u128)>| {
        let (multiplier, addend, _) = steps.unwrap_or((1, 0, 1));
        number.low_bits().wrapping_mul(multiplier).wrapping_add_signed(addend)
    };
    (
        converted(left, const { Left::CONVERSION.as_integers() }),
        converted(right, const { Right::CONVERSION.as_integers() }),
    )
}
