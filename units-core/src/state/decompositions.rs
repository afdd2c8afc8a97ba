//! Inverses and factors of bare numbers, by nalgebra.

use nalgebra::{RealField, SMatrix};

use crate::interop::balanced;

/// The algorithms for a square matrix with rows of this type. Generic code cannot name its size, which nalgebra needs.
/// A matrix is a slice, row after row.
pub trait Decomposes<T> {
    #[doc(hidden)]
    fn __invert(matrix: &[T], inverse: &mut [T]) -> Option<()>;

    #[doc(hidden)]
    fn __factor(matrix: &[T], lower: &mut [T]) -> Option<()>;
}

impl<T: RealField + Copy, const N: usize> Decomposes<T> for [T; N] {
    fn __invert(matrix: &[T], inverse: &mut [T]) -> Option<()> {
        let found = balanced::inverse(&SMatrix::<T, N, N>::from_row_slice(matrix))?;
        inverse.copy_from_slice(found.transpose().as_slice());
        Some(())
    }

    fn __factor(matrix: &[T], lower: &mut [T]) -> Option<()> {
        let (matrix, number) = (SMatrix::<T, N, N>::from_row_slice(matrix), nalgebra::convert::<f64, T>);
        balanced::inverse(&matrix)?;
        // Each test compares an entry with its own row's and column's diagonal, so no unit changes the outcome.
        let deviations = matrix.diagonal().map(T::sqrt);
        let most_skew = deviations * deviations.transpose() * number(MOST_SKEW);
        let skew = (matrix - matrix.transpose()).map(T::modulus);
        skew.iter().zip(&most_skew).all(|(skew, most)| skew <= most).then_some(())?;

        let found = (matrix * number(0.5) + matrix.transpose() * number(0.5)).cholesky()?.unpack();
        let rounding = (T::default_epsilon() * number(4.0 * N as f64)).sqrt();
        (0..N).all(|index| found[(index, index)] > deviations[index] * rounding).then_some(())?;
        lower.copy_from_slice(found.transpose().as_slice());
        Some(())
    }
}

/// How far a correlation may differ from its mirror image. A filter's rounding stays far below this.
const MOST_SKEW: f64 = 0.01;
