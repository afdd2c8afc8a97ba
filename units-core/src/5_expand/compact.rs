//! The struct that compact units share.

use crate::data::Shape;
use crate::types::typelevel::kind::{Kind, Tag};

/// Implemented for the tag of a compact unit. The tag carries the number too, so that the struct needs no other field
/// and can be written as a literal or a pattern.
pub trait CompactUnit {
    type Number;
    type With<N>: CompactUnit<Number = N, Kind = Self::Kind, Origin = Self::Origin>;
    type Kind: Kind;
    type Origin: Tag;
    type Key;
    const SHAPE: &'static Shape;
}

#[doc(hidden)]
#[macro_export]
macro_rules! __compact_struct {
    ($name:ident) => {
        /// The struct behind compact units. Each is an alias of it with a tag of its own, and does all that any other
        /// unit does.
        #[repr(transparent)]
        pub struct $name<__Unit: $crate::__private::CompactUnit> {
            /// The number, in this unit.
            pub value: __Unit::Number,
        }

        #[allow(clippy::expl_impl_clone_on_copy)]
        const _: () = {
            use $crate::__private as __p;

            impl<__Unit: __p::CompactUnit> $name<__Unit> {
                /// The measure with this number, of any type.
                #[inline(always)]
                pub const fn new(value: __Unit::Number) -> Self { Self { value } }
            }

            #[diagnostic::do_not_recommend]
            impl<__Unit: __p::CompactUnit<Number: $crate::Number>> $crate::Measure for $name<__Unit> {
                type Number = __Unit::Number;
                type WithNumber<__N: $crate::Number> = $name<__Unit::With<__N>>;
                type Plain = Self;
                type Kind = __Unit::Kind;
                type Form = __p::Linear;
                type Origin = __Unit::Origin;
                const SHAPE: &'static __p::Shape = __Unit::SHAPE;
                #[inline(always)]
                fn from_number(value: __Unit::Number) -> Self { Self { value } }
                #[inline(always)]
                fn value(self) -> __Unit::Number { self.value }
            }

            #[diagnostic::do_not_recommend]
            #[doc(hidden)]
            impl<__Unit: __p::CompactUnit<Number: $crate::Number>> __p::Operand for $name<__Unit> {
                type __Raw = __Unit::Number;
                type __Parameter = __Unit::Number;
                type __Class = __p::WithUnit<Self>;
                type __Held = Self;
                #[inline(always)]
                fn __raw(operand: Self) -> __Unit::Number { operand.value }
            }

            #[doc(hidden)]
            impl<__Unit: __p::CompactUnit, __Local> __p::Keyed<__Local> for $name<__Unit> {
                type Key = __Unit::Key;
                type Family = __p::End;
            }

            $crate::__copy!([__Unit: __p::CompactUnit<Number: __p::Copy>] $name<__Unit>, __Unit::Number);
            $crate::__constant_zero!(
                [__Unit: __p::CompactUnit<Number: __p::ConstZero>] $name<__Unit>, Self { value: __p::ConstZero::ZERO }
            );
            $crate::__linear_impls!([__Unit: __p::CompactUnit<Number: $crate::Number>] $name<__Unit>, __Unit::Number, []);
        };
    };
}
