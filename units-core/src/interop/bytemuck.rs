//! `bytemuck`: a slice of numbers as measures, without a copy.

/// `$field` is the type of the field `value`.
#[doc(hidden)]
#[macro_export]
macro_rules! __bytemuck {
    ([$($g:tt)*] $type:ty, $field:ty) => {
        // SAFETY: the type is `repr(transparent)` over `$field` and has no invariant of its own.
        unsafe impl<$($g)*> $crate::__private::bytemuck::Zeroable for $type
        where $field: $crate::__private::bytemuck::Zeroable {}

        // SAFETY: as above.
        unsafe impl<$($g)*> $crate::__private::bytemuck::Pod for $type
        where Self: 'static, $field: $crate::__private::bytemuck::Pod {}

        // SAFETY: as above.
        unsafe impl<$($g)*> $crate::__private::bytemuck::TransparentWrapper<$field> for $type {}
    };
}
