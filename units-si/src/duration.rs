//! To and from the durations of `core` and of other crates.

use core::time::Duration;

use units_core::__private::duration;
use units_core::__private::num_traits::{Float, ToPrimitive};

use crate::number::FromExact;
use crate::requirements::SameQuantityAs;
use crate::{ConversionError, Measure, Second};

const OUT_OF_RANGE: &str = "this duration is out of range for the measure's number";

/// Times as `core::time::Duration`, and with those features as the signed durations of `jiff` and `chrono`.
///
/// ```
/// # use units_si::prelude::*;
/// let wait = Millisecond(1500.0).to_std()?;
/// assert_eq!(Second::from_std(wait), Second(1.5));
/// assert!(Second::<u32>::try_from_std(wait).is_err());
/// # Ok::<(), units_si::ConversionError>(())
/// ```
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait TimeOps: Measure {
    /// The same time. A float is rounded to the nearest nanosecond.
    ///
    /// # Errors
    ///
    /// If it is negative, too long or NaN, or an integer that is no whole number of nanoseconds.
    #[inline]
    fn to_std(self) -> Result<Duration, ConversionError> where Second: SameQuantityAs<Self>, Self::Number: ToPrimitive {
        let (is_negative, size) = duration::to_parts::<Self, Second>(self)?;
        if is_negative { Err(ConversionError::OutOfRange) } else { Ok(size) }
    }

    /// The same time as a float, rounded once. For integers there is [`try_from_std`](Self::try_from_std).
    ///
    /// # Panics
    ///
    /// If the float's range cannot hold it, which takes an `f32` and a unit far from any clock's.
    #[track_caller]
    #[must_use]
    fn from_std(duration: Duration) -> Self where Second: SameQuantityAs<Self>, Self::Number: Float + FromExact {
        Self::try_from_std(duration).expect(OUT_OF_RANGE)
    }

    /// The same time, in any type of number.
    ///
    /// # Errors
    ///
    /// If it is out of range, or not whole where the number is an integer.
    fn try_from_std(duration: Duration) -> Result<Self, ConversionError> where Second: SameQuantityAs<Self>, Self::Number: FromExact {
        duration::from_parts::<Self, Second>(false, duration)
    }

    /// The same time as jiff's signed duration. A float is rounded to the nearest nanosecond.
    ///
    /// # Errors
    ///
    /// If it is too long or NaN, or an integer that is no whole number of nanoseconds.
    #[cfg(feature = "jiff")]
    fn to_jiff(self) -> Result<jiff::SignedDuration, ConversionError> where Second: SameQuantityAs<Self>, Self::Number: ToPrimitive {
        let (is_negative, size) = duration::to_parts::<Self, Second>(self)?;
        let nanoseconds = size.as_nanos() as i128 * if is_negative { -1 } else { 1 };
        let seconds = (nanoseconds / 1_000_000_000).try_into().map_err(|_| ConversionError::OutOfRange)?;
        Ok(jiff::SignedDuration::new(seconds, (nanoseconds % 1_000_000_000) as i32))
    }

    /// As [`from_std`](Self::from_std), from jiff's signed duration.
    #[cfg(feature = "jiff")]
    #[track_caller]
    #[must_use]
    fn from_jiff(duration: jiff::SignedDuration) -> Self where Second: SameQuantityAs<Self>, Self::Number: Float + FromExact {
        Self::try_from_jiff(duration).expect(OUT_OF_RANGE)
    }

    /// As [`try_from_std`](Self::try_from_std), from jiff's signed duration.
    ///
    /// # Errors
    ///
    /// If it is out of range, or not whole where the number is an integer.
    #[cfg(feature = "jiff")]
    fn try_from_jiff(duration: jiff::SignedDuration) -> Result<Self, ConversionError> where Second: SameQuantityAs<Self>, Self::Number: FromExact {
        duration::from_parts::<Self, Second>(duration.is_negative(), duration.unsigned_abs())
    }

    /// The same time as chrono's signed duration. A float is rounded to the nearest nanosecond.
    ///
    /// # Errors
    ///
    /// If it is too long or NaN, or an integer that is no whole number of nanoseconds.
    #[cfg(feature = "chrono")]
    fn to_chrono(self) -> Result<chrono::TimeDelta, ConversionError> where Second: SameQuantityAs<Self>, Self::Number: ToPrimitive {
        let (is_negative, size) = duration::to_parts::<Self, Second>(self)?;
        let size = chrono::TimeDelta::from_std(size).map_err(|_| ConversionError::OutOfRange)?;
        Ok(if is_negative { -size } else { size })
    }

    /// As [`from_std`](Self::from_std), from chrono's signed duration.
    #[cfg(feature = "chrono")]
    #[track_caller]
    #[must_use]
    fn from_chrono(duration: chrono::TimeDelta) -> Self where Second: SameQuantityAs<Self>, Self::Number: Float + FromExact {
        Self::try_from_chrono(duration).expect(OUT_OF_RANGE)
    }

    /// As [`try_from_std`](Self::try_from_std), from chrono's signed duration.
    ///
    /// # Errors
    ///
    /// If it is out of range, or not whole where the number is an integer.
    #[cfg(feature = "chrono")]
    fn try_from_chrono(duration: chrono::TimeDelta) -> Result<Self, ConversionError> where Second: SameQuantityAs<Self>, Self::Number: FromExact {
        let size = duration.abs().to_std().map_err(|_| ConversionError::OutOfRange)?;
        duration::from_parts::<Self, Second>(duration < chrono::TimeDelta::zero(), size)
    }
}

impl<M: Measure> TimeOps for M {}
