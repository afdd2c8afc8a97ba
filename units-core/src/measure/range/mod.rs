//! Dimensions that are held to a range, and those that go round. Their `from_number` checks, so no method can skip that.

pub(crate) mod error;
#[allow(missing_docs, reason = "errors name it, so it is hidden from rustdoc alone")]
pub(crate) mod guard;
mod limits;
#[doc(hidden)]
pub(crate) mod round;

use super::Measure;
use crate::number::{ConversionError, ExactNumber, FromExact};

/// The measure for an exact number in its own unit.
#[inline]
pub(crate) fn from_exact<M: Measure<Number: FromExact>>(number: &ExactNumber) -> Result<M, ConversionError> {
    M::__try_from_number(if M::__WRAPS {
        FromExact::from_exact(&guard::come_round::<M>(*number))
    } else {
        FromExact::from_exact(number)
    }?)
}
