//! What makes a struct a formula.

/// A measure type made of another, `A`, whose number it holds. `__formula_impls!` gives it its operators.
///
/// One whose unit has a name `holds pub value`. Any other `holds number, not value`.
#[doc(hidden)]
#[macro_export]
macro_rules! __formula {
    (
        $(#[$attribute:meta])*
        $name:ident[$($g:tt)*][$($argument:tt)*] marks $marker:ty, where [$($w:tt)*];
        holds $shown:vis $field:ident $(, not $refused:ident)?;
        type WithNumber<$other:ident> = $with_number:ty;
        type Kind = $kind:ty;
        type Form = $form:ty;
        type Origin = $origin:ty;
        const SHAPE = $shape:expr;
    ) => {
        $(#[$attribute])*
        #[repr(transparent)]
        pub struct $name<A: $crate::Measure $($g)*> {
            /// The number, in this unit.
            $shown $field: A::Number,
            $(
                /// It is no number, since nobody has named this unit. Call `value_in`, `ratio` or `in_si`.
                pub $refused: $crate::notation::call_value_in_with_a_unit,
            )?
            unit: ::core::marker::PhantomData<fn() -> $marker>,
        }

        impl<A: $crate::Measure $($g)*> $name<A $($argument)*> {
            /// The measure with this number.
            #[inline(always)]
            #[must_use]
            pub const fn new(value: A::Number) -> Self { Self { $field: value, $($refused: $crate::notation::call_value_in_with_a_unit,)? unit: ::core::marker::PhantomData } }
        }

        #[diagnostic::do_not_recommend]
        impl<A: $crate::Measure $($g)*> $crate::Measure for $name<A $($argument)*> where $($w)* {
            type Number = A::Number;
            type WithNumber<$other: $crate::Number> = $with_number;
            type Plain = Self;
            type Kind = $kind;
            type Difference = <$form as __p::Form>::Difference<Self>;
            type Form = $form;
            type Origin = $origin;
            const SHAPE: &'static __p::Shape = $shape;
            #[inline(always)]
            fn from_number(value: A::Number) -> Self { Self { $field: value, $($refused: $crate::notation::call_value_in_with_a_unit,)? unit: ::core::marker::PhantomData } }
            #[inline(always)]
            fn value_in_own_unit(self) -> A::Number { self.$field }
        }

        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<A: $crate::Measure $($g)*> __p::OperandShaped for $name<A $($argument)*> {}

        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        unsafe impl<A: $crate::Measure $($g)*> __p::Operand for $name<A $($argument)*> where $($w)* {
            type __Raw = A::Number;
            type __Class = __p::WithUnit<Self>;
            type __Parameter = __p::Parameter<A::Number>;
            type __Held = Self;
            type __With<OtherNum: __p::NumberParameter> = $name<A::__With<OtherNum> $($argument)*>;
            #[inline(always)]
            fn __raw(operand: Self) -> A::Number { operand.$field }
        }

        #[doc(hidden)]
        impl<__Local, A: $crate::Measure $($g)*> __p::Keyed<__Local> for $name<A $($argument)*> {
            type Key = __p::End;
            type Family = __p::End;
        }

        impl<A: $crate::Measure $($g)*> __p::Copy for $name<A $($argument)*> {}

        impl<A: $crate::Measure $($g)*> __p::Clone for $name<A $($argument)*> {
            #[inline(always)]
            fn clone(&self) -> Self { *self }
        }
    };
}
