//! Rounding to a whole number of a unit.

use crate::measure::Measure;
use crate::measure::converts_to::ConvertsTo;
use crate::measure::routes::Between;
use crate::measure::wording::requirements::{HasWholes, KeepsNumber, Kept};
use crate::number::route::Route;
use crate::number::wholes::whole_after;
use crate::number::{ConversionError, Number, Round, Rounding, or_panic};

/// Rounding to a whole number of the measure's own unit, or of another.
///
/// A formula whose units cancel gives the bare number that it stands for, and any other has only the `_to` forms.
/// Where the unit changes, a float within that conversion's own rounding of a whole number is that number.
///
/// With integers the `_to` forms are exact, whatever the factor, and panic if the result does not fit the type.
///
/// ```
/// # use units_si::prelude::*;
/// assert_eq!(Meter(2.5).floor(), Meter(2.0));
/// assert_eq!(Meter::new(-1500_i32).floor_to::<Kilometer<i32>>().value, -2);
/// assert_eq!((Kilometer(1.55) / Meter(100.0)).floor(), 15.0);
/// ```
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait RoundingOps: Measure {
    /// Rounds down.
    #[inline]
    #[must_use]
    fn floor(self) -> Self::Whole where Self: HasWholes, Self::Number: Round { Self::__whole(whole_along::<_, Self::Counted>(self.value_in_own_unit(), Rounding::Floor)) }

    /// Rounds up.
    #[inline]
    #[must_use]
    fn ceil(self) -> Self::Whole where Self: HasWholes, Self::Number: Round { Self::__whole(whole_along::<_, Self::Counted>(self.value_in_own_unit(), Rounding::Ceil)) }

    /// Rounds to the nearest, with halves away from zero.
    #[inline]
    #[must_use]
    fn round(self) -> Self::Whole where Self: HasWholes, Self::Number: Round { Self::__whole(whole_along::<_, Self::Counted>(self.value_in_own_unit(), Rounding::Nearest)) }

    /// Rounds towards zero.
    #[inline]
    #[must_use]
    fn trunc(self) -> Self::Whole where Self: HasWholes, Self::Number: Round { Self::__whole(whole_along::<_, Self::Counted>(self.value_in_own_unit(), Rounding::Trunc)) }

    /// Converts to `U` and rounds down.
    #[inline]
    #[track_caller]
    #[must_use]
    fn floor_to<U: Measure>(self) -> U where Self: KeepsNumber<U>, Kept<Self, U>: ConvertsTo<U>, Self::Number: Round {
        round_to(self, Rounding::Floor)
    }

    /// Converts to `U` and rounds up.
    #[inline]
    #[track_caller]
    #[must_use]
    fn ceil_to<U: Measure>(self) -> U where Self: KeepsNumber<U>, Kept<Self, U>: ConvertsTo<U>, Self::Number: Round {
        round_to(self, Rounding::Ceil)
    }

    /// Converts to `U` and rounds to the nearest, with halves away from zero.
    #[inline]
    #[track_caller]
    #[must_use]
    fn round_to<U: Measure>(self) -> U where Self: KeepsNumber<U>, Kept<Self, U>: ConvertsTo<U>, Self::Number: Round {
        round_to(self, Rounding::Nearest)
    }

    /// Converts to `U` and rounds towards zero.
    #[inline]
    #[track_caller]
    #[must_use]
    fn trunc_to<U: Measure>(self) -> U where Self: KeepsNumber<U>, Kept<Self, U>: ConvertsTo<U>, Self::Number: Round {
        round_to(self, Rounding::Trunc)
    }

    /// Converts to `U` and rounds as asked, and never panics.
    ///
    /// # Errors
    ///
    /// If the result is out of the number's range.
    #[inline]
    fn try_round_to<U: Measure>(self, rounding: Rounding) -> Result<U, ConversionError>
    where Self: KeepsNumber<U>, Kept<Self, U>: ConvertsTo<U>, Self::Number: Round {
        let () = Between::<Self, U>::MEANINGFUL;
        let whole = self.value_in_own_unit().converted_and_rounded(Between::<Self, U>::CONVERSION, rounding)?;
        Self::try_target_with(whole_float::<_, Between<Self, U>>(self.value_in_own_unit(), rounding).unwrap_or(whole))
    }
}

impl<M: Measure> RoundingOps for M {}

/// The whole number at the end of a route. A float overflows to infinity here, as it does in `to`.
#[inline]
#[track_caller]
pub(super) fn whole_along<N: Round, R: Route>(number: N, rounding: Rounding) -> N {
    let () = R::MEANINGFUL;
    if const { R::IS_IDENTITY && !R::FROM.is_formula() } {
        return number.rounded(rounding);
    }
    whole_float::<N, R>(number, rounding)
        .unwrap_or_else(|| or_panic(number.converted_and_rounded(R::CONVERSION, rounding)))
}

/// `None` for any other number.
#[inline(always)]
fn whole_float<N: Number, R: Route>(number: N, rounding: Rounding) -> Option<N> {
    number.__as_float()?;
    N::__of_float(whole_after::<N, R>(number.converted_by::<R>().__as_float()?, rounding))
}

#[inline]
#[track_caller]
fn round_to<M: ConvertsTo<U, Number: Round>, U: Measure>(measure: M, rounding: Rounding) -> U {
    M::target_with(whole_along::<_, Between<M, U>>(measure.value_in_own_unit(), rounding))
}
