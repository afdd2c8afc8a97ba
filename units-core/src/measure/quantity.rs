//! What a quantity trait such as `Length` stands for, and what it lets generic code do.

use core::fmt::{Debug, Display};
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use crate::measure::Measure;
use crate::measure::ops::{Operand, PlainOperand, PointOperand};
use crate::measure::typelevel::factors::Exponents;
use crate::measure::typelevel::form::{CountsFrom, Form, Linear};
use crate::measure::typelevel::key::{End, Impossible, Never};
use crate::measure::typelevel::kind::{ExponentsOf, Fits, Kind};
use crate::measure::typelevel::origin::{Composed, Counting, Delta, Point};
use crate::measure::wording::explained::with_names::*;
use crate::measure::wording::requirements::{HasNoOrigin, HasNoRole, Holding, NumberOfBound};
use crate::number::{Abilities, Incomparable, Number};

/// What can stand in the brackets of `Length<_>`: a [`Number`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number that a measure can hold",
    label = "expected a type that implements `Number`"
)]
pub trait NumberParameter {
    #[doc(hidden)]
    type Number: Number;
    #[doc(hidden)]
    type Exponents<E: Exponents>: Exponents;
    #[doc(hidden)]
    type Asker;
}

#[diagnostic::do_not_recommend]
impl<T: Number> NumberParameter for T {
    type Number = T;
    type Exponents<E: Exponents> = E;
    type Asker = ();
}

/// The number in the brackets of a quantity's trait. `__for_rustdoc` replaces it.
#[doc(hidden)]
pub type Parameter<N> = N;

/// The operators that every quantity bound promises.
pub trait Arithmetic<T>:
    Add<Output = Self>
    + Sub<Output = Self>
    + Mul<T, Output = Self>
    + Div<T, Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign<T>
    + DivAssign<T>
    + Sized
{
}

impl<T, M> Arithmetic<T> for M
where
    M: Add<Output = M> + Sub<Output = M> + Mul<T, Output = M> + Div<T, Output = M>,
    M: AddAssign + SubAssign + MulAssign<T> + DivAssign<T>,
{
}

type Peer<M, T> = <<T as Number>::Abilities as Abilities>::Peer<M>;
type IfOrdered<M, T> = <<T as Number>::Abilities as Abilities>::IfOrdered<M>;
type IfSigned<M, T> = <<T as Number>::Abilities as Abilities>::IfSigned<M>;

/// Printing and comparison, and order where the number has it.
pub trait Inspection<T: Number>: Debug + Display + PartialEq + PartialOrd<Peer<Self, T>> + Sized {}

impl<T: Number, M: Debug + Display + PartialEq + PartialOrd<Peer<M, T>>> Inspection<T> for M {}

/// Names two types, so that a supertrait can put bounds on them.
pub trait Beside<A, B> {
    type First;
    type Second;
}

impl<M, A, B> Beside<A, B> for M {
    type First = A;
    type Second = B;
}

/// The operators that only some numbers have. A supertrait cannot be conditional, but its subject can: `Ordered` and
/// `Signed` are the measure where its number has those operators, and a stand-in where it does not.
pub trait Extras<Ordered, Signed>:
    Beside<Ordered, Signed, First = Ordered, Second = Signed>
    + Beside<Ordered, Signed, First: Rem<Output = Ordered> + RemAssign<Ordered> + Sum<Ordered>>
    + Beside<Ordered, Signed, Second: Neg<Output = Signed>>
{
}

impl<M, Ordered: Rem<Output = Ordered> + RemAssign + Sum, Signed: Neg<Output = Signed>> Extras<Ordered, Signed> for M {}

/// Promises generic code that `Float * Right` is a `Right`.
///
/// If that were the only bound on a float's `*`, rustc would infer that its right operand is always a `Right`, and
/// `x * 2.0` would not compile. The second bound, for a type that has no values, prevents that.
pub trait OnTheLeft<Float, Right>:
    Beside<Float, Right, First = Float> + Beside<Float, Right, First: Mul<Right, Output = Right> + Mul<Incomparable>>
{
}

impl<M, Float: Mul<Right, Output = Right> + Mul<Incomparable>, Right> OnTheLeft<Float, Right> for M {}

macro_rules! times_nothing {
    ($($float:ty)+) => {$(
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl Mul<Incomparable> for $float {
            type Output = Incomparable;

            fn mul(self, nothing: Incomparable) -> Incomparable {
                nothing
            }
        }
    )+};
}

times_nothing!(f32 f64);

/// A float can stand on the left of `*`, if the measure holds that float. Not every number can, so the promise is made
/// of the measure with each float in place of its own number.
pub trait AfterFloats:
    Operand + OnTheLeft<f32, <Self as Operand>::__With<f32>> + OnTheLeft<f64, <Self as Operand>::__With<f64>>
{
}

impl<M: Operand + OnTheLeft<f32, M::__With<f32>> + OnTheLeft<f64, M::__With<f64>>> AfterFloats for M {}

/// All the operators of a measure with a true zero that holds an `N`.
pub trait Operators<N: Number>:
    Arithmetic<N> + Inspection<N> + Extras<IfOrdered<Self, N>, IfSigned<Self, N>> + AfterFloats
{
}

impl<N: Number, M> Operators<N> for M where
    M: Arithmetic<N> + Inspection<N> + Extras<IfOrdered<M, N>, IfSigned<M, N>> + AfterFloats
{
}

/// A measure of the quantity of the unit `U`, holding a `T`. Every quantity's trait rests on it.
///
/// It gives generic code the methods of [`Measure`], `+` and `-` with its own type, `*` and `/` by a `T`, comparison
/// and printing.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a plain measure of the quantity of `{U}`")]
pub trait Quantity<U: Measure, T: NumberParameter>:
    Measure<
        Number = T::Number,
        Plain = Self,
        Difference = Self,
        Form = Linear,
        Kind: Kind<Exponents = T::Exponents<ExponentsOf<U>>, Name: Fits<U::Kind>>,
        Origin: Counting<Side: Fits<Delta>, Footing: Fits<Composed>>,
    > + PlainOperand<T>
    + Operators<T::Number>
{
}

// `U` is unknown where `Admits` has given its error, and `After` keeps a dimension from getting a second one here.
#[diagnostic::do_not_recommend]
impl<U: Measure, T: Number, M> Quantity<U, T> for M
where
    M: Measure<
            Number = After<U, T>,
            Plain = After<U, M>,
            Difference = After<U, M>,
            Form = After<U, Linear>,
            Kind: Kind<Exponents = ExponentsOf<U>, Name: Fits<U::Kind>>,
            Origin: Counting<Side: Fits<Delta>, Footing: Fits<Composed>>,
        >,
    After<U, M>: PlainOperand<T> + Operators<T>,
{
}

// With a second impl, rustc reports that the bound fails, and not each of its conditions.
#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<U: Measure, T: Number, M> Quantity<U, T> for M
where
    Never<M>: Impossible,
    M: Quantity<U, T>,
{
}

/// A point on a scale of the quantity of the unit `U`: a reading, or a measure that counts from the true zero.
pub trait PointOf<U: Measure, T: NumberParameter>:
    Measure<
        Number = T::Number,
        Difference: Quantity<U, T>,
        Form: Form<Family = End>,
        Kind: Kind<Exponents = T::Exponents<ExponentsOf<U>>, Name: Fits<U::Kind>>,
        Origin: Counting<Side: Fits<Point>, Footing: Fits<Point>>,
    > + PointOperand<T>
    + Sub<Output = <Self as Measure>::Difference>
    + Inspection<T::Number>
{
}

#[diagnostic::do_not_recommend]
impl<U: Measure, T: Number, M> PointOf<U, T> for M where
    M: Measure<
            Number = T,
            Difference: Quantity<U, T>,
            Form: Form<Family = End>,
            Kind: Kind<Exponents = ExponentsOf<U>, Name: Fits<U::Kind>>,
            Origin: Counting<Side: Fits<Point>, Footing: Fits<Point>>,
        > + PointOperand<T>
        + Sub<Output = <M as Measure>::Difference>
        + Inspection<T>
{
}

/// Implemented for the number of an argument `M` that lacks no factor of the unit `U`, where the bound asks for a `T`.
///
/// The probe has an `Asker` of its own, by which rustc passes over the impl below. It would otherwise prepare all these
/// conditions wherever a declared unit's kind is named.
pub trait Admits<M, U, T, Asker = ()> {
    #[doc(hidden)]
    type Holds;
}

explained! {
    M::__Held => U;
    impl[N: Number, M: Operand, U: Measure, T, OneNumber, IsNoPoint, IsPlain][Admits<M, U, T> for N]
    where [
        After<NoFactorLacks, Holding<N>>: NumberOfBound<Holding<T>, N, T, Holds = OneNumber>,
        After<OneNumber, Holding<CountsFrom<M::__Held>>>: HasNoOrigin<M::__Held, Holds = IsNoPoint>,
        After<IsNoPoint, Holding<M::__Held>>: HasNoRole<M::__Held, Holds = IsPlain>,
    ] {
        type Holds = IsPlain;
    }
}

/// What a difference `D` does to a point.
pub trait Moves<D>:
    Sub<Output = D> + Add<D, Output = Self> + Sub<D, Output = Self> + AddAssign<D> + SubAssign<D> + Sized
{
}

impl<D, M: Sub<Output = D> + Add<D, Output = M> + Sub<D, Output = M> + AddAssign<D> + SubAssign<D>> Moves<D> for M {}
