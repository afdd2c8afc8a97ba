//! The measures on which the operands of generic code are checked.
//!
//! A bound such as `Length` promises `/` by a number, and rustc then looks for no other. So a type parameter is checked as
//! a formula of one factor, which has the operators of every formula.

#![allow(unsafe_code, reason = "each stand-in is an `Operand`, and is transparent over its number")]

use core::marker::PhantomData;
use core::ops::{Add, Sub};

use crate::data::Shape;
use crate::data::message::Message;
use crate::measure::Measure;
use crate::measure::formula::__p;
use crate::measure::ops::{AddsDifference, Applies, NoProduct, Operand, OperandShaped, Subtracts};
use crate::measure::quantity::NumberParameter;
use crate::measure::typelevel::form::{Form, Linear, Reading};
use crate::measure::typelevel::key::End;
use crate::measure::typelevel::kind::{ExponentsOf, Fits, Unnamed};
use crate::measure::typelevel::origin::{Counting, Point};
use crate::number::route::Route;

crate::__formula! {
    /// A measure with a true zero that is known only by its bound.
    ByBound[][] marks (), where [];
    holds number, not value;
    type WithNumber<N> = ByBound<A::WithNumber<N>>;
    type Kind = Unnamed<ExponentsOf<A>>;
    type Form = Linear;
    type Origin = A::Origin;
    const SHAPE = A::SHAPE;
}

/// A temperature that is known only by its bound. It may have an offset, so it has the rules of a reading.
#[repr(transparent)]
pub struct ReadingByBound<A>(A);

impl<A: Copy> Copy for ReadingByBound<A> {}

impl<A: Copy> Clone for ReadingByBound<A> {
    fn clone(&self) -> Self {
        *self
    }
}

#[diagnostic::do_not_recommend]
impl<A: Measure> Measure for ReadingByBound<A> {
    type Number = A::Number;
    type WithNumber<N: crate::number::Number> = ReadingByBound<A::WithNumber<N>>;
    type Plain = ByBound<A::Difference>;
    type Difference = ByBound<A::Difference>;
    type Kind = Unnamed<ExponentsOf<A>>;
    type Form = Reading;
    type Origin = Point;
    const SHAPE: &'static Shape = A::SHAPE;

    fn from_number(number: A::Number) -> Self {
        Self(A::from_number(number))
    }

    fn value_in_own_unit(self) -> A::Number {
        self.0.value_in_own_unit()
    }
}

#[diagnostic::do_not_recommend]
impl<A> OperandShaped for ReadingByBound<A> {}

#[diagnostic::do_not_recommend]
unsafe impl<A: Measure> Operand for ReadingByBound<A> {
    type __Raw = A::Number;
    type __Parameter = A::Number;
    type __Class = NoProduct<Self>;
    type __Held = Self;
    type __With<N: NumberParameter> = ReadingByBound<A::__With<N>>;

    fn __raw(reading: Self) -> A::Number {
        reading.value_in_own_unit()
    }
}

macro_rules! sums {
    ($($operator:ident $method:ident: $rule:ident),+) => {$(
        impl<A, Rhs: $rule<Self>> $operator<Rhs> for ReadingByBound<A> {
            type Output = Rhs::Result;

            fn $method(self, rhs: Rhs) -> Rhs::Result {
                <Rhs::By as Applies<_, _, _>>::apply(self, rhs, Rhs::LOSSLESS)
            }
        }
    )+};
}

sums!(Add add: AddsDifference, Sub sub: Subtracts);

/// An `X` can be read as it.
///
/// # Safety
///
/// It must have the layout of `X`, and take every value of that.
pub unsafe trait StandsFor<X> {}

unsafe impl<X> StandsFor<X> for X {}
unsafe impl<A: Measure> StandsFor<A> for ByBound<A> {}
unsafe impl<A: Measure> StandsFor<A> for ReadingByBound<A> {}
unsafe impl<'a, A: Measure> StandsFor<&'a A> for &'a ByBound<A> {}
unsafe impl<'a, A: Measure> StandsFor<&'a A> for &'a ReadingByBound<A> {}

#[inline(always)]
pub(super) const fn standing_in<X, S: StandsFor<X>>(operand: X) -> S {
    // SAFETY: the unsafe trait `StandsFor` promises it.
    unsafe { core::mem::transmute_copy(&core::mem::ManuallyDrop::new(operand)) }
}

/// The type of an operand. The macro asks it for `stand_in()` in a closure that is never called, and the order in which
/// rustc looks for a method does the choosing: its own, then those of traits, then those on a reference.
pub struct Seen<X>(PhantomData<X>);

// Each type of measure is an operand by reference too, and no bound says that of a type parameter.
impl<X: Operand> Seen<X>
where
    for<'a> &'a X::__Held: OperandShaped,
{
    pub fn stand_in(self) -> PhantomData<X> {
        PhantomData
    }
}

/// What a bound such as `Temperature` says.
pub trait OfAReading:
    Measure<Form: Form<Family = End>, Origin: Counting<Side: Fits<Point>, Footing: Fits<Point>>>
{
}

impl<A: Measure<Form: Form<Family = End>, Origin: Counting<Side: Fits<Point>, Footing: Fits<Point>>>> OfAReading for A {}

macro_rules! choices {
    ($($name:ident[$($generics:tt)+] $seen:ty => $stand_in:ty;)+) => {
        $(
            pub trait $name: Sized {
                type StandIn;

                fn stand_in(self) -> PhantomData<Self::StandIn> {
                    PhantomData
                }
            }

            impl<$($generics)+> $name for $seen {
                type StandIn = $stand_in;
            }
        )+

        pub mod choices {
            pub use super::{$($name as _),+};
        }
    };
}

choices! {
    Plain[A: Measure<Form = Linear>] Seen<A> => ByBound<A>;
    BorrowedPlain['a, A: Measure<Form = Linear>] Seen<&'a A> => &'a ByBound<A>;
    Offset[A: OfAReading] Seen<A> => ReadingByBound<A>;
    BorrowedOffset['a, A: OfAReading] Seen<&'a A> => &'a ReadingByBound<A>;
    // It stands for itself, so that its error names it.
    Other[X] &Seen<X> => X;
}

/// Stops the build where the route leads from one named quantity to another. A stand-in has no name for its type to check,
/// since a bound does not say whether its argument is a named unit or a formula.
#[track_caller]
pub(super) const fn refuse_other_quantity<R: Route>() {
    let (Some(from), Some(to)) = (R::FROM.named_unit(), R::TO.named_unit()) else { return };
    let (from, to) = (from.quantity, to.quantity);
    if from.is_named() && to.is_named() && from.id() != to.id() {
        let message = Message::new("").shape(R::FROM).text(" and ").shape(R::TO).text(" measure different things: ");
        message.text("one is ").text(from.noun()).text(", and the other ").text(to.noun()).refuse();
    }
}
