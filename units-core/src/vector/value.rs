//! The way into and out of the field `value`, which holds no plain vector where the unit is a formula.
#![allow(unsafe_code, reason = "safe code cannot convert a generic type in a `const fn`")]

use core::marker::PhantomData;
use core::mem::transmute_copy;

use super::Vector;
use crate::measure::Measure;

impl<M: Measure, V: Copy> Vector<M, V> {
    #[inline(always)]
    pub(crate) const fn of(value: V) -> Self {
        const { assert!(!M::__HAS_RANGE, "a vector holds no dimension that has a range; use an array of them") };
        const { assert!(size_of::<Self>() == size_of::<V>()) };
        // SAFETY: for each of the five origins, the field is `V` or a `repr(transparent)` struct over it.
        Self { value: unsafe { transmute_copy(&value) }, unit: PhantomData }
    }

    /// The plain vector, in whatever unit the type has. [`value_in`](Self::value_in) gives it in one that you name.
    #[inline(always)]
    #[must_use]
    pub const fn value_in_own_unit(self) -> V {
        // SAFETY: as above.
        unsafe { transmute_copy(&self.value) }
    }
}
