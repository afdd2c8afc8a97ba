//! The determinant of one of nalgebra's matrices of measures.

use nalgebra::{ComplexField, Const, Matrix, RawStorage, SMatrix};

use crate::measure::Measure;
use crate::measure::formula::Pow;
use crate::measure::wording::requirements::NotAReading;

/// The determinant of a square matrix of one unit, with up to twelve rows.
///
/// ```
/// use nalgebra::Matrix2;
/// use units_si::prelude::*;
///
/// let sides = Matrix2::new(Meter(3.0), Meter(1.0), Meter(0.0), Meter(2.0));
/// assert_eq!(sides.determinant(), SquareMeter(6.0));
/// ```
pub trait Determinant {
    /// The matrix's unit, to the power of its count of rows.
    type Output: Measure;

    /// Works it out, by nalgebra's algorithm.
    #[must_use]
    fn determinant(&self) -> Self::Output;
}

// A size is a `usize` and a power an `i32`, and Rust cannot turn one parameter into the other.
macro_rules! sizes {
    ($($size:literal)+) => {$(
        impl<M: NotAReading<Number: ComplexField>, S: RawStorage<M, Const<$size>, Const<$size>>> Determinant
            for Matrix<M, Const<$size>, Const<$size>, S>
        {
            type Output = Pow<M::Plain, $size>;

            fn determinant(&self) -> Self::Output {
                Pow::new(SMatrix::<_, $size, $size>::from_fn(|row, column| self[(row, column)].value_in_own_unit()).determinant())
            }
        }
    )+};
}

sizes!(1 2 3 4 5 6 7 8 9 10 11 12);
