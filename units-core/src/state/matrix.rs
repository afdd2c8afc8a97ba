//! A matrix whose rows and columns are the fields of states.

use core::ops::{Deref, DerefMut};

use num_traits::{Float, One, Zero};

use super::gradient::Inverse;
use super::label::label;
use super::part::{as_numbers, as_numbers_mut, zeroed};
use super::sides::{Column, Rows, Side, length, row_of};
use super::states::{AnyState, IsRate, numbers_of, of_numbers};
use crate::measure::Measure;
use crate::measure::converts_to::ConvertsTo;
use crate::number::real::Real;

/// A matrix whose entry `matrix.row.column` has the unit of its row times that of its column.
///
/// It is mostly written as a [`Covariance`] or a [`Jacobian`]. It multiplies a column of the side `C::Other`, which it
/// *takes*, and *gives* one of the side `R`.
///
/// ```
/// use units_si::prelude::*;
/// use units_si::state::{Change, Covariance, Jacobian, State};
///
/// #[derive(Clone, Copy, State)]
/// struct Cart { x: Meter, speed: MeterPerSecond }
///
/// let mut motion = Jacobian::<Cart, Cart>::identity();
/// motion.x.speed = Second(2.0).to();
///
/// let doubt = Covariance::from_deviations(Change::<Cart> { x: Meter(3.0), speed: MeterPerSecond(2.0) });
/// assert_eq!((motion * doubt * motion.transpose()).deviations().x, Meter(5.0));
/// ```
#[repr(transparent)]
pub struct Matrix<R: Side, C: Side<Number = R::Number>>(pub(super) R::Grid<Rows<C>>);

/// How the fields of the state `S` vary together. The entry `p.x.speed` has the unit of `x` times that of `speed`.
pub type Covariance<S> = Matrix<S, S>;

/// How the state `Out` changes with the state `In`. The entry `f.x.speed` has the unit of `x` per that of `speed`.
pub type Jacobian<Out, In> = Matrix<Out, Inverse<In>>;

impl<R: Side, C: Side<Number = R::Number>> Matrix<R, C> {
    /// Zero in every entry.
    #[inline]
    #[must_use]
    pub fn zero() -> Self {
        Self(zeroed())
    }

    /// From the bare number of each row and column, in that entry's own unit.
    #[inline]
    #[must_use]
    pub fn from_fn(mut number: impl FnMut(usize, usize) -> R::Number) -> Self {
        let mut matrix = Self::zero();
        let numbers = as_numbers_mut(&mut matrix.0);
        for row in 0..length::<R>() {
            for column in 0..length::<C>() {
                numbers[row * length::<C>() + column] = number(row, column);
            }
        }
        matrix
    }

    /// The bare numbers, row after row, each in its entry's own unit.
    #[inline(always)]
    #[must_use]
    pub fn as_numbers(&self) -> &[R::Number] {
        as_numbers(&self.0)
    }

    /// The product of each field of `rows` with each field of `columns`.
    #[inline]
    #[must_use]
    pub fn outer(rows: impl Column<Side = R>, columns: impl Column<Side = C>) -> Self {
        let (rows, columns) = (Column::__numbers(rows), Column::__numbers(columns));
        Self::from_fn(|row, column| rows[row] * columns[column])
    }

    /// Rows for columns.
    #[inline]
    #[must_use]
    pub fn transpose(&self) -> Matrix<C, R> {
        Matrix::from_fn(|row, column| self.at(column, row))
    }

    /// Each entry times a plain number. It is `*` for code that is generic over the float.
    #[inline]
    #[must_use]
    pub fn scale(&self, factor: R::Number) -> Self {
        Self::from_fn(|row, column| self.at(row, column) * factor)
    }

    /// The columns of a matrix whose columns have no unit. Those of a Cholesky factor are the steps to the sigma points
    /// of an unscented filter.
    pub fn columns(self) -> impl Iterator<Item = R::Column>
    where
        C: Side<Other = C>,
    {
        (0..length::<C>()).map(move |column| Column::__of(row_of::<R>(|row| self.at(row, column))))
    }

    /// A Jacobian of a rate, times a time. It is a Jacobian of the state, as in `Jacobian::identity() + a.applied_to(step)`.
    #[inline]
    #[must_use]
    #[rustfmt::skip] // Errors quote the bounds, so the signature stays on one line.
    pub fn applied_to<T>(&self, time: T) -> Matrix<R::Of, C> where R: IsRate<Of: Side<Number = R::Number>, Unit: Measure<Number = R::Number>>, T: ConvertsTo<R::Unit> {
        let time = Measure::value_in_own_unit(time.to::<R::Unit>());
        Matrix::from_fn(|row, column| self.at(row, column) * time)
    }

    /// The sum of the products of `numbers` with as many entries of a row.
    #[inline(always)]
    pub(super) fn row_times(&self, row: usize, numbers: &[R::Number]) -> R::Number {
        let products = numbers.iter().enumerate().map(|(column, number)| self.at(row, column) * *number);
        products.reduce(|sum, product| sum + product).unwrap_or_else(Zero::zero)
    }

    #[inline(always)]
    pub(super) fn at(&self, row: usize, column: usize) -> R::Number {
        self.as_numbers()[row * length::<C>() + column]
    }
}

impl<S: AnyState> Covariance<S> {
    /// The covariance of fields that vary apart, each with this standard deviation.
    #[inline]
    #[must_use]
    pub fn from_deviations(deviations: impl Column<Side = S>) -> Self {
        let deviations = Column::__numbers(deviations);
        Self::from_fn(|row, column| if row == column { deviations[row] * deviations[row] } else { Zero::zero() })
    }

    /// The standard deviation of each field, which is the root of its entry on the diagonal.
    #[inline]
    #[must_use]
    pub fn deviations(&self) -> S::Change {
        Column::__of(row_of::<S>(|index| self.at(index, index).sqrt()))
    }
}

impl<S: AnyState> Jacobian<S, S> {
    /// The Jacobian that leaves every change as it is.
    #[inline]
    #[must_use]
    pub fn identity() -> Self {
        Self::from_fn(|row, column| if row == column { One::one() } else { Zero::zero() })
    }
}

impl<T: Real, Out: AnyState<Float = T>, In: AnyState<Float = T>> Jacobian<Out, In> {
    /// The Jacobian of `function` at the state `at`, by central differences. Each field in turn is moved up and down by
    /// its own `nudge`.
    ///
    /// # Panics
    ///
    /// If a nudge does not move its field, because it is zero or is lost in rounding.
    #[track_caller]
    #[must_use]
    pub fn of(mut function: impl FnMut(In) -> Out, at: In, nudge: In::Change) -> Self {
        let (at, nudge): (In::Numbers, In::Numbers) = (numbers_of(at), nudge.into());
        let mut jacobian = Self::zero();
        for column in 0..length::<In>() {
            let (mut above, mut below) = (at, at);
            (above[column], below[column]) = (at[column] + nudge[column], at[column] - nudge[column]);
            // Rounding makes this differ from twice the nudge.
            let run = above[column] - below[column];
            assert!(
                !run.is_zero(),
                "a nudge of {:?} does not move `{}` from {:?}",
                nudge[column],
                label::<In>(column),
                at[column]
            );
            let rise: Out::Numbers = (function(of_numbers(above)) - function(of_numbers(below))).into();
            for (row, rise) in rise.into_iter().enumerate() {
                as_numbers_mut(&mut jacobian.0)[row * length::<In>() + column] = rise / run;
            }
        }
        jacobian
    }
}

impl<R: Side, C: Side<Number = R::Number>> Deref for Matrix<R, C> {
    type Target = R::Grid<Rows<C>>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<R: Side, C: Side<Number = R::Number>> DerefMut for Matrix<R, C> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl<R: Side, C: Side<Number = R::Number>> Copy for Matrix<R, C> {}

impl<R: Side, C: Side<Number = R::Number>> Clone for Matrix<R, C> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<R: Side, C: Side<Number = R::Number>> Default for Matrix<R, C> {
    fn default() -> Self {
        Self::zero()
    }
}

impl<R: Side, C: Side<Number = R::Number>> PartialEq for Matrix<R, C> {
    fn eq(&self, other: &Self) -> bool {
        self.as_numbers() == other.as_numbers()
    }
}
