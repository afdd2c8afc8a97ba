//! Changing the type of number.

use core::ops::Mul;

use num_traits::{AsPrimitive, NumCast, ToPrimitive};

use crate::number::Number;
use crate::number::{ConversionError, Domain};
use crate::types::measure::Measure;
use crate::types::requirements::NotAReading;

/// Changes the type of number and keeps the unit.
///
/// ```
/// # use units_si::prelude::*;
/// assert_eq!(Meter::new(1500_i32).cast::<f64>().to::<Kilometer>().value, 1.5);
/// assert!(Meter(1.5).try_cast::<i32>().is_err());
/// assert_eq!(Volt::new(3_u8).map(f32::from), Volt::new(3.0));
/// ```
pub trait CastOps: Measure {
    /// Does what `as` does: it may round, drop the fraction, saturate or wrap.
    ///
    /// It acts on the value in this unit. For the whole number that a ratio stands for, write `.ratio() as i32`.
    #[inline]
    fn cast<N: Number + 'static>(self) -> Self::WithNumber<N>
    where
        Self::Number: AsPrimitive<N>,
    {
        self.map(AsPrimitive::as_)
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
        let value = self.value();
        let is_nan = value.to_f64().is_some_and(f64::is_nan);
        let Some(cast) = N::from(value) else {
            return Err(if is_nan { ConversionError::NotANumber } else { ConversionError::OutOfRange });
        };
        if is_nan || NumCast::from(cast) == Some(value) {
            Ok(Measure::from_number(cast))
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
    fn promote<N: Number + From<Self::Number>>(self) -> Self::WithNumber<N> {
        self.map(N::from)
    }

    /// The measure times a plain number, where its own is a richer one, such as a complex or a dual number.
    #[inline(always)]
    fn times_plain<Plain>(self, factor: Plain) -> Self::Plain
    where
        Self: NotAReading,
        Self::Number: From<Plain> + Mul<Output = Self::Number>,
    {
        Measure::from_number(self.value().product(factor.into()))
    }

    /// Applies a function to the number, such as `Complex::norm`. It is for you to see that the unit still holds.
    #[inline]
    fn map<N: Number>(self, function: impl FnOnce(Self::Number) -> N) -> Self::WithNumber<N> {
        Measure::from_number(function(self.value()))
    }
}

impl<M: Measure> CastOps for M {}
