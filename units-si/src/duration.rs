//! To and from `core::time::Duration`.

use core::time::Duration;

use units_core::__private::duration;
use units_core::__private::num_traits::{Float, ToPrimitive};

use crate::number::FromExact;
use crate::requirements::SameQuantityAs;
use crate::{ConversionError, Measure, Second};

/// Times as `core::time::Duration`.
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
    fn to_std(self) -> Result<Duration, ConversionError> where Second: SameQuantityAs<Self>, Self::Number: ToPrimitive {
        duration::to_std::<Self, Second>(self)
    }

    /// The same time as a float, rounded once. For integers there is [`try_from_std`](Self::try_from_std).
    ///
    /// # Panics
    ///
    /// If the float's range cannot hold it, which takes an `f32` and a unit far from any clock's.
    #[track_caller]
    fn from_std(duration: Duration) -> Self where Second: SameQuantityAs<Self>, Self::Number: Float + FromExact {
        Self::try_from_std(duration).expect("this duration is out of range for the measure's number")
    }

    /// The same time, in any type of number.
    ///
    /// # Errors
    ///
    /// If it is out of range, or not whole where the number is an integer.
    fn try_from_std(duration: Duration) -> Result<Self, ConversionError> where Second: SameQuantityAs<Self>, Self::Number: FromExact {
        duration::from_std::<Self, Second>(duration)
    }
}

impl<M: Measure> TimeOps for M {}
