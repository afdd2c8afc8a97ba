//! Rounding to a whole number of a unit.

use crate::number::route::Route;
use crate::number::{ConversionError, Domain, Number, Round, Rounding, or_panic};
use crate::types::converts_to::ConvertsTo;
use crate::types::measure::Measure;
use crate::types::routes::{Between, Counted};

/// Rounding to a whole number of the measure's own unit, or of another.
///
/// A formula whose units cancel rounds the number that it stands for, or comes as near to that as its type of number
/// can. On floats the `_to` forms act on the float: 1.1 m is a little more than 110 cm, and rounds up to 111.
///
/// With integers the `_to` forms are exact, whatever the factor, and panic if the result does not fit the type.
///
/// ```
/// # use units_si::prelude::*;
/// assert_eq!(Meter(2.5).floor(), Meter(2.0));
/// assert_eq!(Meter::new(-1500_i32).floor_to::<Kilometer<i32>>().value, -2);
/// assert_eq!((Kilometer(1.55) / Meter(100.0)).floor().ratio(), 15.0);
/// ```
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait RoundingOps: Measure {
    /// Rounds down.
    #[inline]
    fn floor(self) -> Self where Self::Number: Round { round(self, Rounding::Floor) }

    /// Rounds up.
    #[inline]
    fn ceil(self) -> Self where Self::Number: Round { round(self, Rounding::Ceil) }

    /// Rounds to the nearest, with halves away from zero.
    #[inline]
    fn round(self) -> Self where Self::Number: Round { round(self, Rounding::Nearest) }

    /// Rounds towards zero.
    #[inline]
    fn trunc(self) -> Self where Self::Number: Round { round(self, Rounding::Trunc) }

    /// Converts to `U` and rounds down.
    #[inline]
    #[track_caller]
    fn floor_to<U: Measure>(self) -> U where Self: ConvertsTo<U>, Self::Number: Round { round_to(self, Rounding::Floor) }

    /// Converts to `U` and rounds up.
    #[inline]
    #[track_caller]
    fn ceil_to<U: Measure>(self) -> U where Self: ConvertsTo<U>, Self::Number: Round { round_to(self, Rounding::Ceil) }

    /// Converts to `U` and rounds to the nearest, with halves away from zero.
    #[inline]
    #[track_caller]
    fn round_to<U: Measure>(self) -> U where Self: ConvertsTo<U>, Self::Number: Round { round_to(self, Rounding::Nearest) }

    /// Converts to `U` and rounds towards zero.
    #[inline]
    #[track_caller]
    fn trunc_to<U: Measure>(self) -> U where Self: ConvertsTo<U>, Self::Number: Round { round_to(self, Rounding::Trunc) }

    /// Converts to `U` and rounds as asked, and never panics.
    ///
    /// # Errors
    ///
    /// If the result is out of the number's range.
    #[inline]
    fn try_round_to<U: Measure>(self, rounding: Rounding) -> Result<U, ConversionError>
    where Self: ConvertsTo<U>, Self::Number: Round {
        let () = Between::<Self, U>::MEANINGFUL;
        self.value().converted_and_rounded(Between::<Self, U>::CONVERSION, rounding).map(Self::target_with)
    }
}

impl<M: Measure> RoundingOps for M {}

#[inline]
#[track_caller]
fn round<M: Measure<Number: Round>>(measure: M, rounding: Rounding) -> M {
    let value = measure.value();
    M::from_number(if Counted::<M>::IS_IDENTITY {
        value.rounded(rounding)
    } else {
        value.rounded_along::<Counted<M>>(rounding)
    })
}

#[inline]
#[track_caller]
fn round_to<M: ConvertsTo<U, Number: Round>, U: Measure>(measure: M, rounding: Rounding) -> U {
    match measure.try_round_to(rounding) {
        // A float overflows to infinity here, as it does in `to`.
        Err(_) if matches!(M::Number::DOMAIN, Domain::Floats) => {
            M::target_with(measure.value().converted_by::<Between<M, U>>().rounded(rounding))
        }
        result => or_panic(result),
    }
}
