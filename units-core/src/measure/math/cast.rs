//! Changing the type of number.

use core::ops::Mul;

use num_traits::{AsPrimitive, NumCast, ToPrimitive};

use super::rounding::whole_along;
use crate::measure::Measure;
use crate::measure::wording::requirements::{HasWholes, HoldsEvery, NotAReading};
use crate::number::{ConversionError, Domain};
use crate::number::{Number, Round, Rounding};

/// Changes the type of number and keeps the unit.
///
/// ```
/// # use units_si::prelude::*;
/// assert_eq!(Meter::new(1500_i32).cast::<f64>().to::<Kilometer>().value, 1.5);
/// assert!(Meter(1.5).try_cast::<i32>().is_err());
/// assert_eq!(Volt::new(3_u8).map(f32::from), Volt::new(3.0));
/// ```
pub trait CastOps: Measure {
    /// The measure in a float, which may round it, or in an integer that holds every value of its own.
    #[inline]
    #[must_use]
    fn cast<N: Number + HoldsEvery<Self::Number> + 'static>(self) -> Self::WithNumber<N>
    where
        Self::Number: AsPrimitive<N>,
    {
        Measure::__nearest(self.value_in_own_unit().as_())
    }

    /// The nearest number of another type, with halves away from zero. A formula that cancels gives a bare number.
    ///
    /// ```
    /// # use units_si::prelude::*;
    /// assert_eq!(Meter(2.7).round_cast::<i32>(), Meter::new(3));
    /// ```
    ///
    /// # Panics
    ///
    /// If it is NaN or out of that type's range, in every profile.
    #[inline]
    #[track_caller]
    #[must_use]
    #[rustfmt::skip] // Errors quote the bounds, so the signature stays on one line.
    fn round_cast<N: Number + NumCast>(self) -> Self::Cast<N> where Self: HasWholes, Self::Number: Round + ToPrimitive {
        let number = if const { matches!(N::DOMAIN, Domain::Integers { .. }) } {
            N::from(whole_along::<_, Self::Counted>(self.value_in_own_unit(), Rounding::Nearest))
        } else {
            let cast = N::from(self.value_in_own_unit()).map(Number::converted_by::<Self::Counted>);
            cast.filter(|cast| cast.to_f64().is_some_and(f64::is_finite))
        };
        Self::__cast(number.expect("`round_cast` met NaN, or a number that is out of range for its new type"))
    }

    /// The very same number in another type.
    ///
    /// # Errors
    ///
    /// If that type cannot hold it exactly.
    fn try_cast<N: Number + NumCast>(self) -> Result<Self::WithNumber<N>, ConversionError>
    where
        Self::Number: NumCast + PartialEq,
    {
        let value = self.value_in_own_unit();
        let is_nan = value.to_f64().is_some_and(f64::is_nan);
        let Some(cast) = N::from(value) else {
            return Err(if is_nan { ConversionError::NotANumber } else { ConversionError::OutOfRange });
        };
        if is_nan || NumCast::from(cast) == Some(value) {
            Measure::__try_from_number(cast)
        } else if matches!(N::DOMAIN, Domain::Integers { .. }) {
            Err(ConversionError::NotWhole)
        } else if cast.to_f64().is_some_and(f64::is_infinite) {
            Err(ConversionError::OutOfRange)
        } else {
            Err(ConversionError::Inexact)
        }
    }

    /// The same measure in a richer type of number, which is inferred from the other operand.
    ///
    /// ```
    /// # use units_si::prelude::*;
    /// let current = Volt::new(6.0_f64) / Ohm::new(2_u8).promote();
    /// assert_eq!(current.times_plain(2_u8), Ampere(6.0));
    /// ```
    #[inline(always)]
    #[must_use]
    fn promote<N: Number + From<Self::Number>>(self) -> Self::WithNumber<N> {
        self.map(N::from)
    }

    /// The measure times a plain number, where its own is a richer one, such as a complex or a dual number.
    #[inline(always)]
    #[must_use]
    fn times_plain<Plain>(self, factor: Plain) -> Self::Plain
    where
        Self: NotAReading,
        Self::Number: From<Plain> + Mul<Output = Self::Number>,
    {
        Measure::from_number(self.value_in_own_unit().product(factor.into()))
    }

    /// Applies a function to the number, such as `Complex::norm`. It is for you to see that the unit still holds.
    #[inline]
    #[must_use]
    fn map<N: Number>(self, function: impl FnOnce(Self::Number) -> N) -> Self::WithNumber<N> {
        Measure::from_number(function(self.value_in_own_unit()))
    }
}

impl<M: Measure> CastOps for M {}
