//! The conditions that errors about vectors name.

use super::Vector;
use super::coordinates::Coordinates;
use crate::measure::Measure;
use crate::measure::ops::{HeldBy, Operand};
use crate::measure::typelevel::key::{Impossible, Never};
use crate::measure::wording::requirements::Holding;

/// The measure `M` holds the number of the vector `V`.
#[diagnostic::on_unimplemented(
    message = "`{M}` and `{V}` hold different types of number",
    label = "for a vector of `f32`, import the units from `f32::prelude`, or `.cast()` the measure"
)]
pub trait HoldsNumberOf<M, V: Coordinates> {
    fn number(measure: M) -> V::Number;
}

#[diagnostic::do_not_recommend]
impl<M: Measure<Number = V::Number>, V: Coordinates> HoldsNumberOf<M, V> for Holding<M> {
    #[inline(always)]
    fn number(measure: M) -> V::Number {
        measure.value_in_own_unit()
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<M, V: Coordinates> HoldsNumberOf<M, V> for Holding<M>
where
    Never<M>: Impossible,
{
    fn number(_: M) -> V::Number {
        unreachable!("this impl never applies")
    }
}

#[diagnostic::on_unimplemented(
    message = "a vector of `{Self}` has no part number {COUNT}",
    label = "`parts()` gives all that it has"
)]
pub trait HasParts<const COUNT: usize> {}

macro_rules! parts {
    ($($count:literal: $($length:literal)+;)+) => {$($(
        #[diagnostic::do_not_recommend]
        impl<T> HasParts<$count> for [T; $length] {}
    )+)+};
}

parts! {
    1: 1 2 3 4;
    2: 2 3 4;
    3: 3 4;
}

#[diagnostic::on_unimplemented(message = "a cross product needs vectors of three parts, not of `{Self}`")]
pub trait HasCross {}

#[diagnostic::do_not_recommend]
impl<T> HasCross for [T; 3] {}

#[diagnostic::on_unimplemented(
    message = "this needs a vector in a plane, of two parts, not of `{Self}`",
    label = "in space, use `cross` or a `Rotation`"
)]
pub trait IsPlanar {}

#[diagnostic::do_not_recommend]
impl<T> IsPlanar for [T; 2] {}

#[diagnostic::on_unimplemented(
    message = "the rotation on the left takes the frame `{Wanted}`, but the right side gives `{Self}`",
    label = "is an `inverse()` missing, or are the two in the wrong order?"
)]
pub trait IsTheFrame<Wanted> {}

#[diagnostic::do_not_recommend]
impl<Frame> IsTheFrame<Frame> for Frame {}

/// It is a `Vector` of `V`, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Vector` of `{V}`",
    label = "a vector adds to, and equals, only another; `measure.along(direction)` makes one",
    note = "both must hold one type of plain vector, in one frame if they have a frame"
)]
pub trait IsVector<V>: Copy {
    type Measure;

    fn plain(self) -> V;
}

#[diagnostic::do_not_recommend]
impl<M: Measure, V: Copy> IsVector<V> for Vector<M, V> {
    type Measure = M;

    #[inline(always)]
    fn plain(self) -> V {
        self.value_in_own_unit()
    }
}

#[diagnostic::do_not_recommend]
impl<M: Measure, V: Copy> IsVector<V> for &Vector<M, V> {
    type Measure = M;

    #[inline(always)]
    fn plain(self) -> V {
        self.value_in_own_unit()
    }
}

/// It is a measure or a number.
#[diagnostic::on_unimplemented(
    message = "a vector is multiplied or divided only by a measure or a number, not by `{Self}`",
    label = "for two vectors write `a.dot(b)` or `a.cross(b)`, or take the `length()` of one"
)]
pub trait ScalesVectors {
    type Number;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<R: Operand> ScalesVectors for R {
    type Number = <HeldBy<R> as Measure>::Number;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<R> ScalesVectors for R
where
    Never<R>: Impossible,
{
    type Number = ();
}

/// Nothing has this: it carries the message for `<` on a vector.
#[diagnostic::on_unimplemented(
    message = "vectors have no order",
    label = "compare their `length()`, or one part, such as `x()`"
)]
pub trait OrdersVectors {
    fn impossible() -> !;
}
