//! The struct that compact units share.

use crate::data::{Shape, UnitInfo};
use crate::measure::typelevel::kind::Kind;
use crate::measure::typelevel::origin::LinearOrigin;

/// Implemented for the tag of a compact unit. The tag carries the number too, so that the struct needs no other field
/// and can be written as a literal or a pattern.
pub trait CompactUnit {
    type Number;
    type With<N>: CompactUnit<Number = N, Kind = Self::Kind, Origin = Self::Origin>;
    type Kind: Kind;
    type Origin: LinearOrigin;
    type Key;
    const INFO: Info;
}

/// The data of a compact unit. By value it is half the work for rustc to check as behind two references.
pub enum Info {
    Own(UnitInfo),
    Static(&'static UnitInfo),
}

impl Info {
    pub const fn shape(&'static self) -> Shape {
        match self {
            Self::Own(unit) | &Self::Static(unit) => Shape::Named(unit),
        }
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __compact_struct {
    ($name:ident) => {
        /// The struct behind compact units. Each is an alias of it with a tag of its own, and does all that any other
        /// unit does.
        #[repr(transparent)]
        pub struct $name<Tag: $crate::__private::CompactUnit> {
            /// The number, in this unit.
            pub value: Tag::Number,
        }

        #[allow(clippy::expl_impl_clone_on_copy)]
        const _: () = {
            #[cfg(doc)]
            use $crate::__for_rustdoc as __p;
            #[cfg(not(doc))]
            use $crate::__private as __p;

            impl<Tag: __p::CompactUnit> $name<Tag> {
                /// The measure with this number, of any type.
                #[inline(always)]
                pub const fn new(value: Tag::Number) -> Self {
                    Self { value }
                }
            }

            #[diagnostic::do_not_recommend]
            impl<Tag: __p::CompactUnit<Number: $crate::Number>> $crate::Measure for $name<Tag> {
                type Number = Tag::Number;
                type WithNumber<OtherNum: $crate::Number> = $name<Tag::With<OtherNum>>;
                type Plain = Self;
                type Kind = Tag::Kind;
                type Difference = <Self::Form as __p::Form>::Difference<Self>;
                type Form = <Tag::Origin as __p::LinearOrigin>::Form;
                type Origin = Tag::Origin;
                const SHAPE: &'static __p::Shape = &Tag::INFO.shape();
                #[inline(always)]
                fn from_number(value: Tag::Number) -> Self {
                    Self { value }
                }
                #[inline(always)]
                fn value_in_own_unit(self) -> Tag::Number {
                    self.value
                }
            }

            #[diagnostic::do_not_recommend]
            #[doc(hidden)]
            impl<Tag: __p::CompactUnit> __p::OperandShaped for $name<Tag> {}

            #[diagnostic::do_not_recommend]
            #[doc(hidden)]
            unsafe impl<Tag: __p::CompactUnit<Number: $crate::Number>> __p::Operand for $name<Tag> {
                type __Raw = Tag::Number;
                type __Parameter = __p::Parameter<Tag::Number>;
                type __Class = __p::WithUnit<Self>;
                type __Held = Self;
                type __With<OtherNum: __p::NumberParameter> = $name<Tag::With<OtherNum::Number>>;
                #[inline(always)]
                fn __raw(operand: Self) -> Tag::Number {
                    operand.value
                }
            }

            #[doc(hidden)]
            impl<Tag: __p::CompactUnit, __Local> __p::Keyed<__Local> for $name<Tag> {
                type Key = Tag::Key;
                type Family = __p::End;
            }

    $crate::__copy!([Tag: __p::CompactUnit<Number: __p::Copy>] $name<Tag>);
            __p::__with_bytemuck! {
                $crate::__bytemuck!([Tag: __p::CompactUnit<Number: __p::Copy>] $name<Tag>, Tag::Number);
            }
            $crate::__constant_zero!(
                [Tag: __p::CompactUnit<Number: __p::ConstZero>] $name<Tag>, Self { value: __p::ConstZero::ZERO }
            );
    $crate::__linear_impls!([Tag: __p::CompactUnit<Number: $crate::Number>] $name<Tag>, Tag::Number, []);
        };
    };
}
