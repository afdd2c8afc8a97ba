//! `bytemuck`: a slice of numbers as measures, without a copy.

#![allow(unsafe_code, reason = "bytemuck's marker traits")]

use crate::measure::Measure;
use crate::vector::Vector;
use crate::vector::frames::Framed;

/// What `__bytemuck!` names.
mod __p {
    pub(super) use ::bytemuck;
}

/// `$field` is the type of the field `value`.
#[doc(hidden)]
#[macro_export]
macro_rules! __bytemuck {
    ([$($g:tt)*] $type:ty, $field:ty) => {
        // SAFETY: the type is `repr(transparent)` over `$field` and has no invariant of its own.
        unsafe impl<$($g)*> __p::bytemuck::Zeroable for $type
        where $field: __p::bytemuck::Zeroable {}

        // SAFETY: as above.
        unsafe impl<$($g)*> __p::bytemuck::Pod for $type
        where Self: 'static, $field: __p::bytemuck::Pod {}

        // SAFETY: as above.
        unsafe impl<$($g)*> __p::bytemuck::TransparentWrapper<$field> for $type {}
    };
}

__bytemuck!([M: Measure, V: Copy] Vector<M, V>, V);
__bytemuck!([Frame, V: Copy] Framed<Frame, V>, V);
