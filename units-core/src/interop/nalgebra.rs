//! Vectors and matrices of measures, with `nalgebra` 0.35.

use core::ops::{Div, Mul};

use nalgebra::allocator::Allocator;
use nalgebra::constraint::{AreMultipliable, SameNumberOfColumns, SameNumberOfRows, ShapeConstraint};
use nalgebra::{DefaultAllocator, Dim, Matrix, OMatrix, RawStorage, Scalar, U1, U3, Vector3};
use num_traits::{Float, Num, Zero};

use crate::number::Number;
use crate::types::converts_to::ConvertsTo;
use crate::types::formula::Times;
use crate::types::math::{cross, length_of};
use crate::types::measure::Measure;
use crate::types::ops::Operand;
use crate::types::requirements::{FactorOf, NotAReading};

/// The operations on a matrix of measures that change its unit. Sums and differences are nalgebra's own.
///
/// nalgebra has methods of the same names for plain numbers. These take the matrix by value, which puts them
/// first: where you hold a reference or a large matrix, call them on `matrix.as_view()`, or on `*matrix`.
///
/// ```
/// use nalgebra::Vector3;
/// use units_si::prelude::*;
///
/// let arm = Vector3::new(Meter(3.0), Meter(4.0), Meter(0.0));
/// let push = Vector3::new(Newton(0.0), Newton(2.0), Newton(0.0));
/// assert_eq!((arm + arm).norm(), Meter(10.0));
/// assert_eq!(arm.dot(&push), Joule(8.0));
/// assert_eq!(arm.cross(&push).z / Radian(1.0), NewtonMeter(6.0));
/// assert_eq!(arm.per(Second(2.0)).to::<MeterPerSecond>().x, MeterPerSecond(1.5));
/// ```
pub trait MatrixOps<M: NotAReading + Scalar, R: Dim, C: Dim, S: RawStorage<M, R, C>>: Into<Matrix<M, R, C, S>> {
    /// Each element times a number or a measure.
    fn times<F: FactorOf<M, Product: Scalar>>(self, factor: F) -> OMatrix<F::Product, R, C>
    where
        M::Number: Mul<Output = M::Number>,
        DefaultAllocator: Allocator<R, C>,
    {
        self.into().map(|element| Measure::from_number(element.value().product(Operand::__raw(factor))))
    }

    /// Each element divided by a number or a measure.
    fn per<F: FactorOf<M, Quotient: Scalar>>(self, divisor: F) -> OMatrix<F::Quotient, R, C>
    where
        M::Number: Div<Output = M::Number>,
        DefaultAllocator: Allocator<R, C>,
    {
        self.into().map(|element| Measure::from_number(element.value().quotient(Operand::__raw(divisor))))
    }

    /// Each element times a number.
    fn scale(self, factor: M::Number) -> OMatrix<M, R, C>
    where
        M::Number: Mul<Output = M::Number>,
        DefaultAllocator: Allocator<R, C>,
    {
        self.into().map(|element| M::from_number(element.value().product(factor)))
    }

    /// Each element in another unit.
    fn to<U: Measure + Scalar>(self) -> OMatrix<U, R, C>
    where
        M: ConvertsTo<U>,
        DefaultAllocator: Allocator<R, C>,
    {
        self.into().map(|element| element.convert_checked(M::LOSSLESS))
    }

    /// The dot product, in the product of the units.
    ///
    /// # Panics
    ///
    /// If the shapes differ.
    fn dot<B, R2: Dim, C2: Dim, S2>(self, other: &Matrix<B, R2, C2, S2>) -> Times<M::Plain, B::Plain>
    where
        M::Number: Num,
        B: NotAReading<Number = M::Number>,
        S2: RawStorage<B, R2, C2>,
        ShapeConstraint: SameNumberOfRows<R, R2> + SameNumberOfColumns<C, C2>,
    {
        let own = self.into();
        assert_eq!(own.shape(), other.shape(), "a dot product needs two matrices of one shape");
        Times::new(sum_of_products(own.iter(), other.iter()))
    }

    /// The cross product of two vectors of three elements, in the product of the units.
    fn cross<B, S2>(self, other: &Matrix<B, U3, U1, S2>) -> Vector3<Times<M::Plain, B::Plain>>
    where
        M::Number: Num,
        B: NotAReading<Number = M::Number>,
        S2: RawStorage<B, U3, U1>,
        ShapeConstraint: SameNumberOfRows<R, U3> + SameNumberOfColumns<C, U1>,
    {
        let own = self.into();
        assert_eq!(own.shape(), (3, 1), "a cross product needs two vectors of three elements");
        let [x, y, z] = cross([own[0], own[1], own[2]], [other[0], other[1], other[2]]);
        Vector3::new(x, y, z)
    }

    /// The Euclidean or Frobenius norm, in the unit of the elements.
    fn norm(self) -> M
    where
        M::Number: Float,
    {
        let own = self.into();
        M::from_number(length_of(sum_of_products(own.iter(), own.iter()), || own.iter().map(|element| element.value())))
    }

    /// The matrix product, in the product of the units.
    ///
    /// # Panics
    ///
    /// If the shapes do not fit.
    fn product_with<B, R2: Dim, C2: Dim, S2>(
        self,
        other: &Matrix<B, R2, C2, S2>,
    ) -> OMatrix<Times<M::Plain, B::Plain>, R, C2>
    where
        M::Number: Num,
        B: NotAReading<Number = M::Number>,
        S2: RawStorage<B, R2, C2>,
        Times<M::Plain, B::Plain>: Scalar,
        ShapeConstraint: AreMultipliable<R, C, R2, C2>,
        DefaultAllocator: Allocator<R, C2>,
    {
        let own = self.into();
        assert_eq!(
            own.ncols(),
            other.nrows(),
            "a matrix product needs as many columns on the left as rows on the right"
        );
        OMatrix::from_fn_generic(own.shape_generic().0, other.shape_generic().1, |row, column| {
            Times::new(sum_of_products(own.row(row).iter(), other.column(column).iter()))
        })
    }
}

impl<M: NotAReading + Scalar, R: Dim, C: Dim, S: RawStorage<M, R, C>> MatrixOps<M, R, C, S> for Matrix<M, R, C, S> {}

fn sum_of_products<'a, A: Measure<Number: Num> + 'a, B: Measure<Number = A::Number> + 'a>(
    a: impl Iterator<Item = &'a A>,
    b: impl Iterator<Item = &'a B>,
) -> A::Number {
    a.zip(b).fold(Zero::zero(), |sum: A::Number, (a, b)| sum + a.value() * b.value())
}
