//! The conditions that points fail. Most are on what a measure counts from, which is `()` unless it is a point.

use super::Holding;
use crate::measure::ops::{NoProduct, NoUnit, WithUnit};
use crate::measure::typelevel::key::OriginOf;

macro_rules! conditions {
    ($($(#[$attribute:meta])+ $name:ident: $([$($generics:ident),*] $origins:ty),+;)+) => {$(
        $(#[$attribute])+
        pub trait $name<L, R> {
            #[doc(hidden)]
            type Holds;
        }

        $(
            #[doc(hidden)]
            #[diagnostic::do_not_recommend]
            impl<L, R, $($generics),*> $name<L, R> for Holding<$origins> {
                type Holds = ();
            }
        )+
    )+};
}

/// `L` and `R` are points of one origin, or neither is a point.
#[diagnostic::on_unimplemented(
    message = "`{L}` and `{R}` do not count from one origin",
    label = "a point converts to, and compares with, only a point of the same origin",
    note = "for a plain measure, subtract another point or take its `.value`; to make a point, wrap a measure in it"
)]
pub trait ShareAnOrigin<L, R> {
    #[doc(hidden)]
    type Holds;
}

// Errors quote a lone impl, and from inside the macro they would quote all of that too.
#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<L, R, A> ShareAnOrigin<L, R> for Holding<(A, A)> {
    type Holds = ();
}

conditions! {
    /// At most one of `L` and `R` is a point.
    #[diagnostic::on_unimplemented(
        message = "cannot add the point `{R}` to the point `{L}`",
        label = "the sum would depend on their origin",
        note = "add a difference, such as a plain measure, to a point; two points have a difference, and a `math::mean`"
    )]
    HaveASum: [A] (A, ()), [B] ((), OriginOf<B>);

    /// `R` is no point, or counts from the origin of `L`.
    #[diagnostic::on_unimplemented(
        message = "cannot subtract the point `{R}` from `{L}`, which does not count from its origin",
        label = "expected a point of the same origin on the left",
        note = "declare one origin from the other, as in `= Other + 5 * Meter`, or take a point's `.value`"
    )]
    HaveADifference: [A] (A, ()), [B] (OriginOf<B>, OriginOf<B>);

    /// `R` is no point.
    #[diagnostic::on_unimplemented(
        message = "cannot move `{L}` by the point `{R}`",
        label = "a point is a place, counted from its origin; only a difference moves anything",
        note = "subtract two points for a difference"
    )]
    MoveByADifference: [A] (A, ());

    /// Neither `L` nor `R` is a point.
    #[diagnostic::on_unimplemented(
        message = "`{L} % {R}` has a point in it, and points have no remainder",
        label = "it would depend on the origin; subtract another point first, or take its `.value`"
    )]
    HaveARemainder: [] ((), ());
}

/// `M` is no point, as the argument for a quantity's trait must not be.
#[diagnostic::on_unimplemented(
    message = "`{M}` is a point, where a plain measure is wanted",
    label = "it counts from an origin; subtract another point, or take its `.value` or `.measure()`"
)]
pub trait HasNoOrigin<M> {
    #[doc(hidden)]
    type Holds;
}

#[diagnostic::do_not_recommend]
impl<M> HasNoOrigin<M> for Holding<()> {
    type Holds = ();
}

/// `R`, on the right of `*` or `/`, is no point. This is implemented for what `R` brings to a product.
#[diagnostic::on_unimplemented(
    message = "`{R}` is a point, and points cannot be multiplied or divided",
    label = "the result would depend on its origin",
    note = "subtract another point for a plain measure"
)]
pub trait HasAProduct<R> {
    #[doc(hidden)]
    type Holds;
}

macro_rules! factors {
    ($($class:ident $(<$measure:ident>)?),+) => {$(
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<R $(, $measure)?> HasAProduct<R> for $class $(<$measure>)? {
            type Holds = ();
        }
    )+};
}

factors!(NoUnit, WithUnit<M>, NoProduct<M>);

/// Nothing has this: it carries the message for `*` and `/` on the point `P`.
#[diagnostic::on_unimplemented(
    message = "`{P}` is a point, and points cannot be multiplied or divided",
    label = "the result would depend on its origin",
    note = "subtract another point for a plain measure; `lerp` and `math::mean` give a point between others"
)]
pub trait MultipliesPoint<P> {
    #[doc(hidden)]
    type Never;

    #[doc(hidden)]
    fn impossible() -> Self::Never;
}

/// Nothing has this: it carries the message for `sum` on the point `P`.
#[diagnostic::on_unimplemented(
    message = "`{P}` is a point, and points have no sum",
    label = "it would depend on their origin; `math::mean` gives their mean"
)]
pub trait SumsToPoint<P> {
    #[doc(hidden)]
    fn impossible() -> P;
}

/// Nothing has this: it carries the message for a method that would drop the origin of the point `P`.
#[diagnostic::on_unimplemented(
    message = "`{P}` is a point, and the result of this method has no origin",
    label = "subtract another point first, or call it on the point's `.value`"
)]
pub trait DropsOrigin<P> {
    #[doc(hidden)]
    type Never;

    #[doc(hidden)]
    fn impossible() -> Self::Never;
}
