//! What can stand on the right of an operator: a measure, a number, or a reference to either.

#![allow(unsafe_code, reason = "`Operand` promises a layout")]

use core::marker::PhantomData;

use crate::data::Shape;
use crate::measure::Measure;
use crate::measure::quantity::NumberParameter;
use crate::measure::typelevel::factors::{Exponents, Nil};
use crate::measure::typelevel::form::Bare;
use crate::measure::typelevel::key::{After, Impossible, Never};
use crate::measure::typelevel::kind::{Any, ExponentsOf, Kind, Nameless};
use crate::measure::typelevel::logic::No;
use crate::measure::wording::requirements::MeetsNumbers;
use crate::number::Number;

/// An [`Operand`], or a type such as `Meter<T>` that would be one if `T` were known to be a `Number`. The operators ask
/// only for this at first, so that the missing bound can get a message of its own.
pub trait OperandShaped {}

#[diagnostic::do_not_recommend]
impl<T: Number> OperandShaped for T {}

/// One impl covers all numbers, which keeps `(Meter(1.0) * 2.0).to()` inferable.
///
/// # Safety
///
/// A value of the type must be a `__Raw` and nothing more, as a `repr(transparent)` struct over one is, and every `__Raw`
/// must be a valid value. With `__IS_BORROWED` it must be a reference to such a value. `const` code relies on this.
// Every measure has it as a supertrait, so its items have names that no user's trait would.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a measure nor a number",
    label = "expected a measure, such as `Meter(1.0)`, or a type bound by `Linear` or `Affine`"
)]
pub unsafe trait Operand: Copy + OperandShaped {
    type __Raw;
    /// The `T` for which it has a trait such as `Length<T>`. That is its number, except for the probe.
    type __Parameter;
    /// What it brings to a product: `NoUnit`, `WithUnit`, `NoProduct` or `OfPoint`.
    type __Class;
    /// The measure that it stands for.
    type __Held: Measure<Number = Self::__Raw>;
    /// That measure with another number. Unlike `WithNumber` it changes only the first unit of a formula, which alone
    /// says what the number is. So with its own number it is the very same type.
    type __With<N: NumberParameter>: Measure<Number = N::Number, Kind = <Self::__Held as Measure>::Kind>;

    const __IS_BORROWED: bool = false;

    fn __raw(operand: Self) -> Self::__Raw;
}

/// Stops the build where an attribute has put another struct in the place of one that a macro declared.
#[track_caller]
pub const fn assert_layout<Wrapper, Inner>() {
    assert!(
        size_of::<Wrapper>() == size_of::<Inner>() && align_of::<Wrapper>() == align_of::<Inner>(),
        "a measure must have the size and the alignment of its number"
    );
}

// Bounds that rustdoc shows use the next four traits, and so name no item of `Operand`.

/// An operand that holds an `N`.
pub trait OperandOf<N>: Operand<__Raw = N> {}
impl<N, M: Operand<__Raw = N>> OperandOf<N> for M {}

/// An operand that belongs to a quantity's trait with `T` in its brackets.
pub trait PointOperand<T: NumberParameter>: Operand<__Parameter = T, __With<T> = Self> {}
impl<T: NumberParameter, M: Operand<__Parameter = T, __With<T> = M>> PointOperand<T> for M {}

/// As [`PointOperand`], and it brings its own unit to a product.
pub trait PlainOperand<T: NumberParameter>:
    Operand<__Parameter = T, __Class = WithUnit<Self>, __With<T> = Self>
{
}
impl<T: NumberParameter, M: Operand<__Parameter = T, __Class = WithUnit<M>, __With<T> = M>> PlainOperand<T> for M {}

/// Plain names for two items of an operand. No measure has this as a supertrait, so they clash with nothing.
pub trait Parts {
    type Held;
    type Class;
}

impl<M: Operand> Parts for M {
    type Held = M::__Held;
    type Class = M::__Class;
}

pub type HeldBy<M> = <M as Parts>::Held;
pub type ClassOf<M> = <M as Parts>::Class;

/// The class of a bare number.
pub struct NoUnit;
/// The class of an operand that brings the unit of `M` to a product.
pub struct WithUnit<M>(PhantomData<M>);
/// The class of a reading or a level.
pub struct NoProduct<M>(PhantomData<M>);

/// The class of a point.
pub struct OfPoint<M>(PhantomData<M>);

/// Its `Holds` is known only for a number, so any other type gets one error and no more.
pub trait Numeric {
    type Holds;
}

impl<T: Number> Numeric for T {
    type Holds = ();
}

impl<T> Numeric for T
where
    Never<T>: Impossible,
{
    type Holds = ();
}

type IfNumber<T, Then> = After<<T as Numeric>::Holds, Then>;

#[diagnostic::do_not_recommend]
unsafe impl<T: Number + Numeric> Operand for T {
    type __Raw = IfNumber<T, T>;
    type __Parameter = IfNumber<T, T>;
    type __Class = IfNumber<T, NoUnit>;
    type __Held = IfNumber<T, BareNumber<T>>;
    type __With<N: NumberParameter> = BareNumber<N::Number>;

    #[inline(always)]
    fn __raw(number: T) -> T {
        number
    }
}

/// Makes a reference to `$type` an operand. One impl for all references would overlap the one for numbers.
#[doc(hidden)]
#[macro_export]
macro_rules! __borrowed_operand {
    ([$($g:tt)*] $type:ty) => {
        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<$($g)*> __p::OperandShaped for &$type {}

        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        unsafe impl<$($g)*> __p::Operand for &$type where $type: __p::Operand {
            type __Raw = <$type as __p::Operand>::__Raw;
            type __Parameter = Self::__Raw;
            type __Class = <$type as __p::Operand>::__Class;
            type __Held = <$type as __p::Operand>::__Held;
            type __With<OtherNum: __p::NumberParameter> = <$type as __p::Operand>::__With<OtherNum>;
            const __IS_BORROWED: bool = true;
            #[inline(always)]
            fn __raw(operand: Self) -> Self::__Raw { __p::Operand::__raw(*operand) }
        }
    };
}

macro_rules! borrowed_numbers {
    ($($number:ty),+) => {
        const _: () = {
            mod __p {
 pub(super) use crate::measure::{ops::{Operand, OperandShaped}, quantity::NumberParameter};
}

            $(__borrowed_operand!([] $number);)+
        };
    };
}

borrowed_numbers!(f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

/// The class of every measure.
pub trait OfAMeasure {
    /// The measure, without the role of a dimension.
    type Inside: Measure;
}
impl<M: Measure> OfAMeasure for WithUnit<M> {
    type Inside = M;
}

impl<M: Measure> OfAMeasure for NoProduct<M> {
    type Inside = M;
}

impl<M: Measure> OfAMeasure for OfPoint<M> {
    type Inside = M;
}

/// A bare number as a measure. It counts as a named unit, so that an error about it names no factor.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct BareNumber<T>(T);

pub enum OfBareNumbers {}

impl Kind for OfBareNumbers {
    type Exponents = Nil;
    type Name = Nameless;
    type IsInCycles = No;
    type FromTrueZero = Any;
}

#[diagnostic::do_not_recommend]
impl<T: Number> Measure for BareNumber<T> {
    type Number = T;
    type WithNumber<N: Number> = BareNumber<N>;
    type Plain = Self;
    type Difference = Self;
    type Kind = OfBareNumbers;
    type Form = Bare;
    type Origin = Any;
    const SHAPE: &'static Shape = Shape::ONE;

    #[inline(always)]
    fn from_number(number: T) -> Self {
        Self(number)
    }

    #[inline(always)]
    fn value_in_own_unit(self) -> T {
        self.0
    }
}

impl<T> OperandShaped for BareNumber<T> {}

#[diagnostic::do_not_recommend]
impl<T> OperandShaped for &BareNumber<T> {}

#[diagnostic::do_not_recommend]
unsafe impl<T: Number> Operand for BareNumber<T> {
    type __Raw = T;
    type __Parameter = T;
    type __Class = WithUnit<Self>;
    type __Held = Self;
    type __With<N: NumberParameter> = BareNumber<N::Number>;

    #[inline(always)]
    fn __raw(operand: Self) -> T {
        operand.0
    }
}

/// Implemented for the class of an operand that may be added to, or compared with, an `L` that has its exponents.
#[diagnostic::on_unimplemented(
    message = "a bare number beside `{L}` could be in that unit or a plain ratio",
    label = "wrap the number in its unit, or take the measure's `.ratio()`"
)]
pub trait Accompanies<L> {}

#[diagnostic::do_not_recommend]
impl<Class: OfAMeasure, L> Accompanies<L> for Class {}

// Where the exponents differ, another condition says so, and this one passes.
#[diagnostic::do_not_recommend]
impl<L: Measure> Accompanies<L> for NoUnit where
    <ExponentsOf<L> as Exponents>::IfCancels<L, BareNumber<f64>>: MeetsNumbers
{
}

impl<T> MeetsNumbers for BareNumber<T> {}
