//! Plain vectors with one axis more or less.

use super::coordinates::{Array, Coordinates};
use crate::number::Number;

/// A plain vector that has a counterpart with one more part.
#[diagnostic::on_unimplemented(message = "`{Self}` has no counterpart with one more part")]
pub trait Extends: Coordinates {
    /// That counterpart.
    type Longer: Coordinates<Number = Self::Number>;

    #[doc(hidden)]
    #[inline(always)]
    fn __extended(self, last: Self::Number) -> Self::Longer {
        let parts = self.to_array();
        Coordinates::from_array(Array::from_fn(|index| parts.as_ref().get(index).copied().unwrap_or(last)))
    }
}

/// A plain vector that has a counterpart with one part less.
#[diagnostic::on_unimplemented(message = "`{Self}` has no counterpart with one part less")]
pub trait Truncates: Coordinates {
    /// That counterpart.
    type Shorter: Coordinates<Number = Self::Number>;

    #[doc(hidden)]
    #[inline(always)]
    fn __truncated(self) -> Self::Shorter {
        let parts = self.to_array();
        Coordinates::from_array(Array::from_fn(|index| parts.as_ref()[index]))
    }
}

/// Pairs a plain vector with the one that has one more part.
macro_rules! neighbours {
    ($([$($generics:tt)*] $shorter:ty => $longer:ty;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::vector::axes::Extends for $shorter {
            type Longer = $longer;
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::vector::axes::Truncates for $longer {
            type Shorter = $shorter;
        }
    )+};
}

#[cfg(any(feature = "glam", feature = "glam-033", feature = "nalgebra"))]
pub(crate) use neighbours;

neighbours! {
    [T: Number] [T; 1] => [T; 2];
    [T: Number] [T; 2] => [T; 3];
    [T: Number] [T; 3] => [T; 4];
}
