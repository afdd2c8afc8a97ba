//! The types that a formula is checked on. Measures stand for themselves, so the operators' own rules and errors apply.

use core::convert::Infallible;
use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Sub};

use super::plan::OneWidth;
use crate::measure::Measure;
use crate::measure::formula::Pow;
use crate::measure::ops::{BareNumber, ClassOf, HeldBy, NoUnit, OfAMeasure, Operand};
use crate::measure::quantity::NumberParameter;
use crate::measure::typelevel::key::{After, Impossible, Never};
use crate::measure::wording::requirements::{Calculable, HasPower, HasRoot, Holding, NotAReading, PowerOf, RootOf};
use crate::number::real::Real;
use crate::number::{Number, Primitive};

/// It stands for a plain `N`, which unlike `N` itself can be on the left of any measure. It has no values.
#[derive(Clone, Copy)]
pub struct Plain<N>(Infallible, PhantomData<N>);

impl<N> crate::measure::ops::OperandShaped for Plain<N> {}

#[diagnostic::do_not_recommend]
#[allow(unsafe_code, reason = "it has no values to read, and is no measure that could be made")]
unsafe impl<N: Number> Operand for Plain<N> {
    type __Raw = N;
    type __Parameter = N;
    type __Class = NoUnit;
    type __Held = BareNumber<N>;
    type __With<Other: NumberParameter> = BareNumber<Other::Number>;

    fn __raw(plain: Self) -> N {
        match plain.0 {}
    }
}

/// On the left, a number is checked as it is on the right.
macro_rules! on_the_left {
    ($($operator:ident $method:ident as $checked:ident -> $output:ty;)+) => {$(
        impl<N> $operator for Plain<N> {
            type Output = Self;

            fn $method(self, _: Self) -> Self {
                self
            }
        }

        impl<N, R: Measure<__Class: Class> + $checked<Self>> $operator<R> for Plain<N> {
            type Output = $output;

            fn $method(self, _: R) -> Self::Output {
                match self.0 {}
            }
        }
    )+};
}

on_the_left! {
    Add add as Add -> R::Output;
    Sub sub as Add -> R::Output;
    Mul mul as Mul -> R::Output;
    Div div as Mul -> After<R::Output, Pow<<R::__Class as Class>::Factor, -1>>;
}

pub trait Class {
    type Term<Held: Measure>: Operand<__Raw = Held::Number>;
    /// The unit that it brings to a product.
    type Factor: Measure;
}

impl Class for NoUnit {
    type Term<Held: Measure> = Plain<Held::Number>;
    type Factor = BareNumber<f64>;
}

impl<C: OfAMeasure> Class for C {
    type Term<Held: Measure> = Held;
    type Factor = C::Inside;
}

/// A measure or a `Plain`, with a primitive number.
pub trait Term: Operand<__Raw: Primitive> {}

impl<M: Operand<__Raw: Primitive>> Term for M {}

/// An operand of `calculate!`, or the result of one of its steps.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a measure nor a number",
    label = "expected a measure, such as `Meter(1.0)`"
)]
pub trait Step: Operand<__Raw: Primitive> {
    /// Unknown after an error, so that the steps after it add none.
    type Term;
}

pub(super) type NumberOf<M> = <HeldBy<M> as Measure>::Number;

impl<X: Operand, IsStraight, IsPrimitive> Step for X
where
    ClassOf<X>: Class,
    Holding<HeldBy<X>>: Calculable<HeldBy<X>, Holds = IsStraight>,
    Holding<NumberOf<X>>: HoldsPrimitive<NumberOf<X>, Holds = IsPrimitive>,
    After<IsPrimitive, NumberOf<X>>: Primitive,
{
    type Term = After<IsStraight, After<IsPrimitive, <ClassOf<X> as Class>::Term<HeldBy<X>>>>;
}

#[diagnostic::on_unimplemented(
    message = "`calculate!` takes primitive integers and floats, not `{N}`",
    label = "write this formula with the plain operators"
)]
pub trait HoldsPrimitive<N> {
    type Holds;
}

#[diagnostic::do_not_recommend]
impl<N: Primitive> HoldsPrimitive<N> for Holding<N> {
    type Holds = ();
}

#[diagnostic::do_not_recommend]
impl<N> HoldsPrimitive<N> for Holding<N>
where
    Never<N>: Impossible,
{
    type Holds = ();
}

/// A term that has powers and a sign.
pub trait Raised<const N: i32> {
    type Power;
}

impl<T, const N: i32> Raised<N> for Plain<T> {
    type Power = Self;
}

impl<M: NotAReading + HasPower<N>, const N: i32> Raised<N> for M {
    type Power = After<M::ProofOfTrueZero, PowerOf<M, N>>;
}

/// A term that has roots.
pub trait Rooted<const N: i32> {
    type Root;
}

impl<T, const N: i32> Rooted<N> for Plain<T> {
    type Root = Self;
}

impl<M: NotAReading + HasRoot<N>, const N: i32> Rooted<N> for M {
    type Root = After<M::ProofOfTrueZero, RootOf<M, N>>;
}

#[diagnostic::on_unimplemented(
    message = "`calculate!` takes a root only of floats, since that of an integer is not exact",
    label = "take each operand to a float first, as in `.cast::<f64>()`"
)]
pub trait TakesRoots<N> {}

#[diagnostic::do_not_recommend]
impl<N: Real> TakesRoots<N> for OneWidth {}
