//! Inverses and factors of a state's matrices.

use nalgebra::SMatrix;
use num_traits::{Float, Zero};

use super::decompositions::Decomposes;
use super::matrix::{Covariance, Matrix};
use super::part::as_numbers_mut;
use super::sides::{Column, Side, length, row_of};
use super::states::AnyState;

/// The numbers of a matrix's rows are as many as those of its columns.
#[diagnostic::on_unimplemented(
    message = "this matrix is not square: it takes `{Takes}` and gives `{Gives}`",
    label = "an inverse or a solution needs as many rows as columns"
)]
pub trait IsSquare<Takes, Gives> {}

impl<A, Takes, Gives> IsSquare<Takes, Gives> for (A, A) {}

/// The right side of an equation that gives the side `R`: one column, or a matrix of them.
#[diagnostic::on_unimplemented(
    message = "the matrix gives `{R}`, and `{Self}` is not of that side",
    label = "is a `transpose` missing?"
)]
pub trait RightSide<R: Side> {
    /// The same columns, of the side `S`.
    type With<S: Side<Number = R::Number>>;

    #[doc(hidden)]
    fn __mapped<S: Side<Number = R::Number>>(right: Self, map: impl Fn(R::Numbers) -> S::Numbers) -> Self::With<S>;
}

#[diagnostic::do_not_recommend]
impl<R: Side, V: Column<Side = R>> RightSide<R> for V {
    type With<S: Side<Number = R::Number>> = S::Column;

    #[doc(hidden)]
    fn __mapped<S: Side<Number = R::Number>>(right: V, map: impl Fn(R::Numbers) -> S::Numbers) -> S::Column {
        Column::__of(map(V::__numbers(right)))
    }
}

#[diagnostic::do_not_recommend]
impl<R: Side, C: Side<Number = R::Number>> RightSide<R> for Matrix<R, C> {
    type With<S: Side<Number = R::Number>> = Matrix<S, C>;

    #[doc(hidden)]
    fn __mapped<S: Side<Number = R::Number>>(right: Self, map: impl Fn(R::Numbers) -> S::Numbers) -> Matrix<S, C> {
        let mut mapped = Matrix::<S, C>::zero();
        for column in 0..length::<C>() {
            for (row, number) in map(row_of::<R>(|row| right.at(row, column))).into_iter().enumerate() {
                as_numbers_mut(&mut mapped.0)[row * length::<C>() + column] = number;
            }
        }
        mapped
    }
}

#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
impl<R: Side, C: Side<Number = R::Number>> Matrix<R, C> {
    /// The inverse, or `None` if the matrix is singular as far as its floats can tell, or has an entry that is not
    /// finite. The units of the fields play no part in that.
    #[must_use]
    pub fn try_inverse(&self) -> Option<Matrix<C::Other, R::Other>> where (R::Numbers, C::Numbers): IsSquare<C::Other, R> {
        let mut inverse = Matrix::zero();
        R::Numbers::__invert(self.as_numbers(), as_numbers_mut(&mut inverse.0)).map(|()| inverse)
    }

    /// The `x` for which `self * x` is `right`, which is a change or a matrix. It is `None` if there is no inverse.
    #[must_use]
    pub fn solve<B: RightSide<R>>(&self, right: B) -> Option<B::With<C::Other>> where (R::Numbers, C::Numbers): IsSquare<C::Other, R> {
        let inverse = self.try_inverse()?;
        Some(B::__mapped::<C::Other>(right, |right| {
            let first = row_of::<C>(|row| inverse.row_times(row, right.as_ref()));
            // One step of refinement leaves as small a residual as elimination would.
            let residual = row_of::<R>(|row| right[row] - self.row_times(row, first.as_ref()));
            row_of::<C>(|row| first[row] + inverse.row_times(row, residual.as_ref()))
        }))
    }

    /// The bare numbers, each in its entry's own unit.
    #[must_use]
    pub fn to_nalgebra<const ROWS: usize, const COLUMNS: usize>(&self) -> SMatrix<R::Number, ROWS, COLUMNS>
    where R: Side<Numbers = [<R as Side>::Number; ROWS]>, C: Side<Numbers = [R::Number; COLUMNS]>, R::Number: nalgebra::Scalar {
        SMatrix::from_row_slice(self.as_numbers())
    }

    /// From bare numbers, each in its entry's own unit.
    #[must_use]
    pub fn from_nalgebra<const ROWS: usize, const COLUMNS: usize>(numbers: SMatrix<R::Number, ROWS, COLUMNS>) -> Self
    where R: Side<Numbers = [<R as Side>::Number; ROWS]>, C: Side<Numbers = [R::Number; COLUMNS]> {
        Self::from_fn(|row, column| numbers[(row, column)])
    }
}

impl<S: AnyState> Covariance<S> {
    /// The lower triangle `l` for which `l * l.transpose()` is this covariance. Its columns have no unit, so it turns
    /// an array of standard normal numbers into a change.
    ///
    /// It is `None` unless the covariance has an inverse, and is positive definite and symmetric. A correlation may differ from its mirror
    /// image by 0.01, and the mean of the two is taken.
    #[must_use]
    pub fn cholesky(&self) -> Option<Matrix<S, S::Numbers>> {
        let mut lower = Matrix::<S, S::Numbers>::zero();
        S::Numbers::__factor(self.as_numbers(), as_numbers_mut(&mut lower.0)).map(|()| lower)
    }

    /// The square of how many standard deviations a change is, or `None` if there is no [Cholesky factor](Self::cholesky).
    #[must_use]
    pub fn mahalanobis_squared(&self, change: S::Change) -> Option<<S as Side>::Number> {
        let (lower, mut steps): (_, S::Numbers) = (self.cholesky()?, change.into());
        for row in 0..length::<S>() {
            steps[row] = (steps[row] - lower.row_times(row, &steps.as_ref()[..row])) / lower.at(row, row);
        }
        Some(steps.into_iter().fold(Zero::zero(), |sum: S::Float, step| sum + step.powi(2)))
    }
}
