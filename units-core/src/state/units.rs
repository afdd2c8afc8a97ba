//! The unit of each entry of a matrix.

use core::marker::PhantomData;

use super::part::Part;
use crate::measure::Measure;
use crate::measure::formula::{Per, Pow, Times};
use crate::number::real::Real;

/// A measure or a plain float. A float drops out of a product, so `Times` and `Per` ask their right side.
pub trait Scalar<T>: Part<T> {
    type Times<B: Scalar<T>>: Scalar<T>;
    type Per<B: Scalar<T>>: Scalar<T>;
    type Inverse: Scalar<T>;
    type After<A: Measure<Number = T> + Scalar<T>>: Scalar<T>;
    type Under<A: Measure<Number = T> + Scalar<T>>: Scalar<T>;
}

impl<T: Real, M: Measure<Number = T>> Scalar<T> for M {
    type Times<B: Scalar<T>> = B::After<M>;
    type Per<B: Scalar<T>> = B::Under<M>;
    type Inverse = Pow<M, -1>;
    type After<A: Measure<Number = T> + Scalar<T>> = Times<A, M>;
    type Under<A: Measure<Number = T> + Scalar<T>> = Per<A, M>;
}

macro_rules! floats {
    ($($float:ty)+) => {$(
        impl Scalar<$float> for $float {
            type Times<B: Scalar<Self>> = B;
            type Per<B: Scalar<Self>> = B::Inverse;
            type Inverse = Self;
            type After<A: Measure<Number = Self> + Scalar<Self>> = A;
            type Under<A: Measure<Number = Self> + Scalar<Self>> = A;
        }
    )+};
}

floats!(f32 f64);

/// What stands in the place of a number whose unit is `U`.
pub trait Leaves<T> {
    type Of<U: Scalar<T>>: Part<T>;
}

/// The unit itself.
pub enum Own {}

impl<T> Leaves<T> for Own {
    type Of<U: Scalar<T>> = U;
}

/// The unit of a row, times each unit.
pub struct RowTimes<Row>(PhantomData<Row>);

impl<T, Row: Scalar<T>> Leaves<T> for RowTimes<Row> {
    type Of<U: Scalar<T>> = Row::Times<U>;
}

/// The unit of a row, divided by each unit.
pub struct RowPer<Row>(PhantomData<Row>);

impl<T, Row: Scalar<T>> Leaves<T> for RowPer<Row> {
    type Of<U: Scalar<T>> = Row::Per<U>;
}

/// What `L` makes of each unit's reciprocal.
pub struct Inverted<L>(PhantomData<L>);

impl<T, L: Leaves<T>> Leaves<T> for Inverted<L> {
    type Of<U: Scalar<T>> = L::Of<U::Inverse>;
}

/// What `L` makes of each unit divided by `By`.
pub struct Divided<L, By>(PhantomData<(L, By)>);

impl<T: Real, L: Leaves<T>, By: Measure<Number = T>> Leaves<T> for Divided<L, By> {
    type Of<U: Scalar<T>> = L::Of<U::Per<By>>;
}
