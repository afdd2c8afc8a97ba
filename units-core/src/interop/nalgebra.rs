//! Vectors and matrices of measures, with `nalgebra` 0.35.

use core::ops::{Div, Mul};

use nalgebra::allocator::Allocator;
use nalgebra::constraint::{AreMultipliable, DimEq, SameNumberOfColumns, SameNumberOfRows, ShapeConstraint};
use nalgebra::{ComplexField, DefaultAllocator, Dim, DimMin, Matrix, OMatrix, RawStorage, Scalar, U1, U3, Vector3};
use num_traits::{Float, Num, Zero};

use super::balanced;
use crate::measure::Measure;
use crate::measure::converts_to::ConvertsTo;
use crate::measure::formula::{Per, Pow, Times};
use crate::measure::math::{cross, length_of};
use crate::measure::ops::{Operand, has_unit, refuse_quotient};
use crate::measure::wording::requirements::{FactorOf, NotAReading};
use crate::number::Number;
use crate::number::unwrapped::sum_of_pairs;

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
    #[must_use]
    fn times<F: FactorOf<M, Product: Scalar>>(self, factor: F) -> OMatrix<F::Product, R, C>
    where
        M::Number: Mul<Output = M::Number>,
        DefaultAllocator: Allocator<R, C>,
    {
        self.into().map(|element| Measure::from_number(element.value_in_own_unit().product(Operand::__raw(factor))))
    }

    /// Each element divided by a number or a measure.
    #[must_use]
    fn per<F: FactorOf<M, Quotient: Scalar>>(self, divisor: F) -> OMatrix<F::Quotient, R, C>
    where
        M::Number: Div<Output = M::Number>,
        DefaultAllocator: Allocator<R, C>,
    {
        const { refuse_quotient::<M::Number>(has_unit::<F>()) };
        self.into().map(|element| Measure::from_number(element.value_in_own_unit().quotient(Operand::__raw(divisor))))
    }

    /// Each element times a number.
    #[must_use]
    fn scale(self, factor: M::Number) -> OMatrix<M::Plain, R, C>
    where
        M::Plain: Scalar,
        M::Number: Mul<Output = M::Number>,
        DefaultAllocator: Allocator<R, C>,
    {
        self.into().map(|element| Measure::from_number(element.value_in_own_unit().product(factor)))
    }

    /// Each element in another unit.
    #[must_use]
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
    #[must_use]
    fn dot<B, R2: Dim, C2: Dim, S2>(self, other: &Matrix<B, R2, C2, S2>) -> Times<M::Plain, B::Plain>
    where
        M::Number: Num,
        B: NotAReading<Number = M::Number>,
        S2: RawStorage<B, R2, C2>,
        ShapeConstraint: SameNumberOfRows<R, R2> + SameNumberOfColumns<C, C2>,
    {
        let own = self.into();
        assert_eq!(own.shape(), other.shape(), "a dot product needs two matrices of one shape");
        Times::new(sum_of_products(|| own.iter().zip(other.iter())))
    }

    /// The cross product of two vectors of three elements, in the product of the units.
    #[must_use]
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
    #[must_use]
    fn norm(self) -> M
    where
        M::Number: Float,
    {
        let own = self.into();
        M::from_number(length_of(sum_of_products(|| own.iter().zip(own.iter())), || {
            own.iter().map(|element| element.value_in_own_unit())
        }))
    }

    /// The matrix product, in the product of the units.
    ///
    /// # Panics
    ///
    /// If the shapes do not fit.
    #[must_use]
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
        product(&self.into(), other)
    }

    /// The matrix product with a plain matrix on the right, in this unit.
    ///
    /// # Panics
    ///
    /// If the shapes do not fit.
    #[must_use]
    fn times_plain<R2: Dim, C2: Dim, S2>(self, right: &Matrix<M::Number, R2, C2, S2>) -> OMatrix<M::Plain, R, C2>
    where
        M::Plain: Scalar,
        M::Number: Num,
        S2: RawStorage<M::Number, R2, C2>,
        ShapeConstraint: AreMultipliable<R, C, R2, C2>,
        DefaultAllocator: Allocator<R, C2>,
    {
        product(&self.into(), right)
    }

    /// The matrix product with a plain matrix on the left, in this unit: `left × self`.
    ///
    /// # Panics
    ///
    /// If the shapes do not fit.
    #[must_use]
    fn transformed_by<R2: Dim, C2: Dim, S2>(self, left: &Matrix<M::Number, R2, C2, S2>) -> OMatrix<M, R2, C>
    where
        M::Number: Num,
        S2: RawStorage<M::Number, R2, C2>,
        ShapeConstraint: AreMultipliable<R2, C2, R, C>,
        DefaultAllocator: Allocator<R2, C>,
    {
        product(left, &self.into())
    }

    /// The square matrix that has this vector on its diagonal.
    #[must_use]
    fn to_diagonal(self) -> OMatrix<M, R, R>
    where
        M::Number: Zero,
        ShapeConstraint: DimEq<C, U1>,
        DefaultAllocator: Allocator<R, R>,
    {
        let own = self.into();
        assert_eq!(own.ncols(), 1, "a diagonal is made from a column vector");
        let (size, zero) = (own.shape_generic().0, M::from_number(Zero::zero()));
        OMatrix::from_fn_generic(size, size, |row, column| if row == column { own[(row, 0)] } else { zero })
    }

    /// The inverse, in one over this unit, or `None` if there is none.
    ///
    /// A matrix is singular if rounding its entries could make it so. That does not depend on its unit, or on how its
    /// rows and columns are scaled.
    ///
    /// # Panics
    ///
    /// If the matrix is not square.
    #[must_use]
    fn try_inverse(self) -> Option<OMatrix<Pow<M::Plain, -1>, R, R>>
    where
        M::Number: ComplexField,
        Pow<M::Plain, -1>: Scalar,
        ShapeConstraint: DimEq<R, C>,
        DefaultAllocator: Allocator<R, R>,
    {
        Some(balanced::inverse(&square_of_numbers(&self.into()))?.map(Pow::new))
    }

    /// The `x` for which `self × x = right`, in the unit of `right` over this one, or `None` if there is no single one.
    ///
    /// # Panics
    ///
    /// If the matrix is not square, or the shapes do not fit.
    #[expect(clippy::type_complexity, reason = "an alias would hide what the caller gets")]
    #[must_use]
    fn solve<B, C2: Dim, S2>(self, right: &Matrix<B, R, C2, S2>) -> Option<OMatrix<Per<B::Plain, M::Plain>, R, C2>>
    where
        M::Number: ComplexField,
        B: NotAReading<Number = M::Number> + Scalar,
        S2: RawStorage<B, R, C2>,
        Per<B::Plain, M::Plain>: Scalar,
        R: DimMin<R, Output = R>,
        ShapeConstraint: DimEq<R, C>,
        DefaultAllocator: Allocator<R, R> + Allocator<R, C2> + Allocator<R>,
    {
        Some(balanced::solve(&square_of_numbers(&self.into()), right.map(B::value_in_own_unit))?.map(Per::new))
    }
}

impl<M: NotAReading + Scalar, R: Dim, C: Dim, S: RawStorage<M, R, C>> MatrixOps<M, R, C, S> for Matrix<M, R, C, S> {}

/// Either side may hold measures or plain numbers.
fn product<P, A, B, R: Dim, C: Dim, R2: Dim, C2: Dim>(
    left: &Matrix<A, R, C, impl RawStorage<A, R, C>>,
    right: &Matrix<B, R2, C2, impl RawStorage<B, R2, C2>>,
) -> OMatrix<P, R, C2>
where
    P: Measure<Number: Num> + Scalar,
    A: Operand<__Raw = P::Number>,
    B: Operand<__Raw = P::Number>,
    DefaultAllocator: Allocator<R, C2>,
{
    assert_eq!(left.ncols(), right.nrows(), "a matrix product needs as many columns on the left as rows on the right");
    OMatrix::from_fn_generic(left.shape_generic().0, right.shape_generic().1, |row, column| {
        let (row, column) = (left.row(row), right.column(column));
        P::from_number(sum_of_products(|| row.iter().zip(column.iter())))
    })
}

fn square_of_numbers<M: Measure<Number: Scalar>, R: Dim, C: Dim>(
    matrix: &Matrix<M, R, C, impl RawStorage<M, R, C>>,
) -> OMatrix<M::Number, R, R>
where
    DefaultAllocator: Allocator<R, R>,
{
    assert_eq!(matrix.nrows(), matrix.ncols(), "an inverse or a solution needs a square matrix");
    let size = matrix.shape_generic().0;
    OMatrix::from_fn_generic(size, size, |row, column| matrix[(row, column)].value_in_own_unit())
}

/// With integers only the result has to fit.
#[track_caller]
fn sum_of_products<'a, N, A, B, Pairs>(pairs: impl Fn() -> Pairs) -> N
where
    N: Number + Num,
    A: Operand<__Raw = N> + 'a,
    B: Operand<__Raw = N> + 'a,
    Pairs: Iterator<Item = (&'a A, &'a B)>,
{
    let numbers = || pairs().map(|(a, b)| (Operand::__raw(*a), Operand::__raw(*b)));
    sum_of_pairs(|is_added| numbers().take_while(move |_| is_added))
        .unwrap_or_else(|| numbers().fold(N::zero(), |sum, (a, b)| sum + a * b))
}
