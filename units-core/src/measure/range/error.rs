//! A measure that a dimension did not take.

use crate::data::range::Range;
use crate::measure::Measure;

/// A measure that is outside the range of a dimension, or is NaN. It prints the value, the dimension and the range.
#[derive(Clone, Copy)]
pub struct RangeError<M> {
    pub(crate) measure: M,
    pub(crate) dimension: &'static str,
    pub(crate) range: &'static Range,
}

impl<M: Copy> RangeError<M> {
    #[doc(hidden)]
    pub fn __of<D: Measure>(measure: M) -> Self {
        let (dimension, range) = const { (D::SHAPE.role_name().unwrap(), D::SHAPE.range().unwrap()) };
        Self { measure, dimension, range }
    }

    /// The measure that was refused.
    #[must_use]
    pub fn measure(&self) -> M {
        self.measure
    }
}

impl<M: PartialEq> PartialEq for RangeError<M> {
    fn eq(&self, other: &Self) -> bool {
        (&self.measure, self.dimension) == (&other.measure, other.dimension)
    }
}
