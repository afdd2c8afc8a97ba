//! The primitive numbers as data, since a `const fn` can call no method of a trait.

use core::marker::PhantomData;

use super::Number;

/// One of the twelve primitive integers, `f32` or `f64`.
pub trait Primitive: Number + sealed::Sealed {
    #[doc(hidden)]
    const LAYOUT: Layout;
}

/// Proves that `N` is a [`Primitive`], where no bound says so. No other crate can make one for its own number.
pub struct IsPrimitive<N>(PhantomData<fn(N) -> N>);

impl<N: Primitive> IsPrimitive<N> {
    pub(super) const PROOF: Option<Self> = Some(Self(PhantomData));
}

mod sealed {
    pub trait Sealed {}
}

#[derive(Clone, Copy)]
#[doc(hidden)]
pub enum Layout {
    Float,
    Signed,
    Unsigned,
}

macro_rules! primitives {
    ($($layout:ident: $($number:ty)+;)+) => {$($(
        impl sealed::Sealed for $number {}

        #[diagnostic::do_not_recommend]
        impl Primitive for $number {
            const LAYOUT: Layout = Layout::$layout;
        }
    )+)+};
}

primitives! {
    Float: f32 f64;
    Signed: i8 i16 i32 i64 i128 isize;
    Unsigned: u8 u16 u32 u64 u128 usize;
}
