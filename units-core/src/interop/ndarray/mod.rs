//! Arrays of measures, with `ndarray` 0.17. The arithmetic is ndarray's own, on the numbers.

mod casts;

use core::borrow::Borrow;
use core::ops::{Div, Mul};

pub use casts::{ArrayCasts, Elements};
use ndarray::linalg::Dot;
use ndarray::{Array, ArrayBase, ArrayRef, Data, DimMax, Dimension};

use self::casts::numbers;
use crate::measure::Measure;
use crate::measure::converts_to::ConvertsTo;
use crate::measure::ops::{Operand, OperandShaped, has_unit, refuse_quotient};
use crate::measure::wording::requirements::{FactorOf, NotAReading};
use crate::number::Number;

type Product<F, M, D> = Array<<<F as ArrayFactor<D>>::Element as FactorOf<M>>::Product, <F as ArrayFactor<D>>::Shape>;
type Quotient<F, M, D> = Array<<<F as ArrayFactor<D>>::Element as FactorOf<M>>::Quotient, <F as ArrayFactor<D>>::Shape>;

/// The operations on an array of measures that change its unit. Sums, differences and scaling are ndarray's own.
///
/// ```
/// use ndarray::{Array1, array};
/// use units_si::prelude::*;
///
/// let (volts, amperes) = (array![Millivolt(1500.0), Millivolt(3000.0)], array![Ampere(2.0), Ampere(1.0)]);
/// let watts: Array1<Watt> = volts.times(&amperes).to();
/// assert_eq!(watts.times(Second(2.0)).value_in::<Joule>(), array![6.0, 6.0]);
/// assert_eq!(volts.product_with(&amperes), Watt(6.0));
/// ```
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait ArrayOps<M: Measure<Number: 'static>, D: Dimension>: Borrow<ArrayRef<M, D>> {
    /// Each element in another unit.
    #[inline]
    #[track_caller]
    #[must_use]
    fn to<U: Measure>(&self) -> Array<U, D> where M: ConvertsTo<U> {
        let () = M::LOSSLESS;
        self.borrow().mapv(|element| element.convert_checked(()))
    }

    /// The numbers that the elements have in another unit.
    #[inline]
    #[track_caller]
    #[must_use]
    fn value_in<U: Measure>(&self) -> Array<M::Number, D> where M: ConvertsTo<U> {
        let () = M::LOSSLESS;
        self.borrow().mapv(|element| M::number_of(element.convert_checked(())))
    }

    /// Each element times a number or a measure, or times its counterpart in an array of those.
    ///
    /// # Panics
    ///
    /// If the two shapes do not broadcast together.
    #[inline]
    #[track_caller]
    #[must_use]
    fn times<F: ArrayFactor<D>>(&self, factor: F) -> Product<F, M, D> where M: NotAReading<Number: Mul<Output = M::Number>>, F::Element: FactorOf<M> {
        factor.__zipped(self.borrow(), |own, other| Measure::from_number(own.value_in_own_unit().product(Operand::__raw(other))))
    }

    /// Each element divided in the same way. Integers do not divide by a measure.
    ///
    /// # Panics
    ///
    /// If the two shapes do not broadcast together.
    #[inline]
    #[track_caller]
    #[must_use]
    fn per<F: ArrayFactor<D>>(&self, divisor: F) -> Quotient<F, M, D> where M: NotAReading<Number: Div<Output = M::Number>>, F::Element: FactorOf<M> {
        const { refuse_quotient::<M::Number>(has_unit::<F::Element>()) };
        divisor.__zipped(self.borrow(), |own, other| Measure::from_number(own.value_in_own_unit().quotient(Operand::__raw(other))))
    }

    /// What ndarray's `dot` gives, in the product of the units: a measure for two vectors, and otherwise an array.
    ///
    /// # Panics
    ///
    /// If the shapes do not fit.
    #[inline]
    #[track_caller]
    #[must_use]
    fn product_with<B: FactorOf<M, Product: 'static>, E: Dimension, Numbers: InUnit<B::Product>>(&self, other: &ArrayRef<B, E>) -> Numbers::Measures
    where M: NotAReading, ArrayRef<M::Number, D>: Dot<ArrayRef<M::Number, E>, Output = Numbers> {
        Dot::dot(&*numbers(self.borrow()), &*numbers(other)).__in_unit()
    }
}

impl<M: Measure<Number: 'static>, D: Dimension> ArrayOps<M, D> for ArrayRef<M, D> {}

/// What can multiply or divide an array of the shape `D`: a number, a measure, or an array or a view of either.
#[diagnostic::on_unimplemented(
    message = "an array cannot be multiplied or divided by `{Self}`",
    label = "expected a measure, a number, or an array of either"
)]
pub trait ArrayFactor<D: Dimension> {
    /// The factor for one element.
    type Element: Operand;
    /// The shape of the result.
    type Shape: Dimension;

    #[doc(hidden)]
    fn __zipped<A: Copy, P>(
        self,
        own: &ArrayRef<A, D>,
        combine: impl Fn(A, Self::Element) -> P,
    ) -> Array<P, Self::Shape>;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<F: Operand + OperandShaped, D: Dimension> ArrayFactor<D> for F {
    type Element = F;
    type Shape = D;

    #[doc(hidden)]
    #[inline]
    fn __zipped<A: Copy, P>(self, own: &ArrayRef<A, D>, combine: impl Fn(A, F) -> P) -> Array<P, D> {
        own.mapv(|element| combine(element, self))
    }
}

macro_rules! arrays {
    ($([$($generics:tt)*] $array:ty;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<B: Operand, D: Dimension + DimMax<E>, E: Dimension, $($generics)*> ArrayFactor<D> for $array {
            type Element = B;
            type Shape = <D as DimMax<E>>::Output;

            #[inline]
            #[track_caller]
            fn __zipped<A: Copy, P>(self, own: &ArrayRef<A, D>, combine: impl Fn(A, B) -> P) -> Array<P, Self::Shape> {
                broadcast(own, &self, combine)
            }
        }
    )+};
}

arrays! {
    [S: Data<Elem = B>] ArrayBase<S, E, B>;
    [S: Data<Elem = B>] &ArrayBase<S, E, B>;
    [] &ArrayRef<B, E>;
}

/// The shapes are matched from their last axes, and an axis of one element repeats, as in ndarray's operators.
#[inline]
#[track_caller]
fn broadcast<A: Copy, B: Copy, P, D: Dimension + DimMax<E>, E: Dimension>(
    own: &ArrayRef<A, D>,
    other: &ArrayRef<B, E>,
    combine: impl Fn(A, B) -> P,
) -> Array<P, <D as DimMax<E>>::Output> {
    let mut shape = <D as DimMax<E>>::Output::zeros(own.ndim().max(other.ndim()));
    for (back, length) in shape.slice_mut().iter_mut().rev().enumerate() {
        let [own, other] = [own.shape(), other.shape()].map(|shape| shape.iter().rev().nth(back).copied().unwrap_or(1));
        *length = if own == 1 { other } else { own };
    }
    let (Some(left), Some(right)) = (own.broadcast(shape.clone()), other.broadcast(shape)) else {
        panic!("arrays of the shapes {:?} and {:?} do not broadcast together", own.shape(), other.shape());
    };
    ndarray::Zip::from(left).and(right).map_collect(|own, other| combine(*own, *other))
}

/// What ndarray's `dot` gives: a number, or an array of them.
pub trait InUnit<M> {
    /// The same in the unit `M`.
    type Measures;

    #[doc(hidden)]
    fn __in_unit(self) -> Self::Measures;
}

impl<T: Number, M: Measure<Number = T>> InUnit<M> for T {
    type Measures = M;

    fn __in_unit(self) -> M {
        M::from_number(self)
    }
}

impl<T, D: Dimension, M: Measure<Number = T> + 'static> InUnit<M> for Array<T, D> {
    type Measures = Array<M, D>;

    fn __in_unit(self) -> Array<M, D> {
        self.in_unit()
    }
}

/// Lets one measure stand on the right of an array's `+` and `-`.
#[doc(hidden)]
#[macro_export]
macro_rules! __ndarray {
    ([$($g:tt)*] $type:ty, [$($w:tt)*]) => {
        impl<$($g)*> __p::ScalarOperand for $type where Self: __p::Copy + 'static, $($w)* {}
    };
}
