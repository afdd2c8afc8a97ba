//! What the fields of a state's twin can be.

use core::marker::PhantomData;

use super::field::Field;
use super::part::Part;
use super::states::AnyState;
use super::units::Leaves;
use crate::measure::Measure;

/// Turns the type of each field into another.
pub trait Family<T> {
    type Of<F: Field<Float = T>>: Part<T>;
}

/// A family whose twins add and scale.
pub trait Steps<T>: Family<T> {}

/// The difference of two values of each field.
pub enum Changes {}

impl<T> Family<T> for Changes {
    type Of<F: Field<Float = T>> = F::__Change;
}

impl<T> Steps<T> for Changes {}

/// The change of each field of the state `S`, divided by the unit `U`.
pub struct Rates<S, U>(PhantomData<(S, U)>);

impl<T, S: AnyState<Float = T>, U: Measure<Number = T>> Family<T> for Rates<S, U> {
    type Of<F: Field<Float = T>> = <S::__Own<F> as Field>::__Per<U>;
}

impl<T, S: AnyState<Float = T>, U: Measure<Number = T>> Steps<T> for Rates<S, U> {}

/// The rows of a matrix, or the entries of a row.
pub struct Grids<L>(PhantomData<L>);

impl<T, L: Leaves<T>> Family<T> for Grids<L> {
    type Of<F: Field<Float = T>> = F::GridOfParts<L>;
}
