//! Sums and products of matrices, and the conditions that word their errors.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::matrix::Matrix;
use super::part::as_numbers_mut;
use super::sides::{Column, Side, length, row_of};

/// The right side of a product gives what the left matrix takes.
#[diagnostic::on_unimplemented(
    message = "the left matrix takes `{Takes}`, but the right one gives `{Self}`",
    label = "is a `transpose` or an inverse missing?",
    note = "the left takes `{Takes}` and gives `{Gives}`; the right takes `{RightTakes}` and gives `{Self}`"
)]
pub trait Chains<Takes, Gives, RightTakes> {}

impl<S, Gives, RightTakes> Chains<S, Gives, RightTakes> for S {}

/// A column is of the side that a matrix takes.
#[diagnostic::on_unimplemented(
    message = "the matrix takes `{Takes}`, but this is a change of `{Self}`",
    label = "is a `transpose` or an inverse missing?",
    note = "the matrix takes `{Takes}` and gives `{Gives}`"
)]
pub trait Feeds<Takes, Gives> {}

impl<S, Gives> Feeds<S, Gives> for S {}

/// Two matrices take the same and give the same.
#[diagnostic::on_unimplemented(
    message = "the left matrix takes `{Takes}` and gives `{Gives}`, but the right one takes `{RightTakes}` and gives `{RightGives}`",
    label = "a sum needs two that are alike; is a `transpose` missing?"
)]
pub trait AreAlike<Takes, Gives, RightTakes, RightGives> {}

impl<R: Side, C: Side> AreAlike<C::Other, R, C::Other, R> for (R, C, R, C) {}

macro_rules! sums {
    ($($operator:ident $method:ident $assigning:ident $assign:ident)+) => {$(
        impl<R: Side, C: Side<Number = R::Number>, R2: Side<Number = R::Number>, C2: Side<Number = R::Number>>
            $operator<Matrix<R2, C2>> for Matrix<R, C>
        where
            (R, C, R2, C2): AreAlike<C::Other, R, C2::Other, R2>,
        {
            type Output = Self;

            #[inline]
            fn $method(self, other: Matrix<R2, C2>) -> Self {
                Self::from_fn(|row, column| self.at(row, column).$method(other.at(row, column)))
            }
        }

        impl<R: Side, C: Side<Number = R::Number>, R2: Side<Number = R::Number>, C2: Side<Number = R::Number>>
            $assigning<Matrix<R2, C2>> for Matrix<R, C>
        where
            (R, C, R2, C2): AreAlike<C::Other, R, C2::Other, R2>,
        {
            #[inline]
            fn $assign(&mut self, other: Matrix<R2, C2>) {
                *self = (*self).$method(other);
            }
        }

        // With a second impl, rustc reads the right side before it asks for `AreAlike`, and so prints that message.
        impl<R: Side, C: Side<Number = R::Number>> $operator<&Self> for Matrix<R, C> {
            type Output = Self;

            #[inline]
            fn $method(self, other: &Self) -> Self {
                self.$method(*other)
            }
        }

        impl<R: Side, C: Side<Number = R::Number>> $assigning<&Self> for Matrix<R, C> {
            #[inline]
            fn $assign(&mut self, other: &Self) {
                self.$assign(*other);
            }
        }
    )+};
}

sums!(Add add AddAssign add_assign Sub sub SubAssign sub_assign);

impl<R: Side, C: Side<Number = R::Number>> Sum for Matrix<R, C> {
    fn sum<I: Iterator<Item = Self>>(matrices: I) -> Self {
        matrices.fold(Self::zero(), |sum, matrix| sum + matrix)
    }
}

impl<R: Side, C: Side<Number = R::Number>> Neg for Matrix<R, C> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::from_fn(|row, column| -self.at(row, column))
    }
}

/// What a matrix multiplies: another matrix, or a column. One `Mul` serves both, since rustc explains only a lone impl.
#[diagnostic::on_unimplemented(
    message = "a matrix cannot be multiplied by `{Self}`",
    label = "expected a matrix, a number, or a `Change`, such as the difference of two states"
)]
pub trait RightFactor: Copy {
    /// `f64` or `f32`.
    type Float;
    /// Its sides, for [`Follows`].
    type Sides;
    /// The product with a matrix that gives `R`.
    type Product<R: Side<Number = Self::Float>>;

    #[doc(hidden)]
    fn __after<R: Side<Number = Self::Float>, K: Side<Number = Self::Float>>(
        self,
        left: Matrix<R, K>,
    ) -> Self::Product<R>;
}

/// The sides of a [`RightFactor`] suit a matrix that takes `Takes` and gives `Gives`.
pub trait Follows<Takes, Gives> {}

impl<S: Feeds<Takes, Gives>, Takes, Gives> Follows<Takes, Gives> for (S,) {}
impl<S: Chains<Takes, Gives, RightTakes>, RightTakes, Takes, Gives> Follows<Takes, Gives> for (S, RightTakes) {}

impl<R: Side, K: Side<Number = R::Number>, V: RightFactor<Float = R::Number, Sides: Follows<K::Other, R>>> Mul<V>
    for Matrix<R, K>
{
    type Output = V::Product<R>;

    #[inline]
    fn mul(self, right: V) -> V::Product<R> {
        right.__after(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T, V: Column<Side: Side<Number = T>>> RightFactor for V {
    type Float = T;
    type Sides = (V::Side,);
    type Product<R: Side<Number = Self::Float>> = R::Column;

    #[inline]
    fn __after<R: Side<Number = T>, K: Side<Number = T>>(self, left: Matrix<R, K>) -> R::Column {
        let numbers = V::__numbers(self);
        Column::__of(row_of::<R>(|row| left.row_times(row, numbers.as_ref())))
    }
}

#[diagnostic::do_not_recommend]
impl<T, L: Side<Number = T>, C: Side<Number = T>> RightFactor for Matrix<L, C> {
    type Float = T;
    type Sides = (L, C::Other);
    type Product<R: Side<Number = Self::Float>> = Matrix<R, C>;

    #[inline]
    fn __after<R: Side<Number = T>, K: Side<Number = T>>(self, left: Matrix<R, K>) -> Matrix<R, C> {
        left.times_matrix(&self)
    }
}

impl<R: Side, K: Side<Number = R::Number>> Matrix<R, K> {
    #[inline]
    fn times_matrix<L: Side<Number = R::Number>, C: Side<Number = R::Number>>(
        &self,
        right: &Matrix<L, C>,
    ) -> Matrix<R, C> {
        let mut product = Matrix::<R, C>::zero();
        if length::<K>() == 0 {
            return product;
        }
        for row in 0..length::<R>() {
            // A whole row at a time, in a local, stays in vector registers.
            let mut sums = row_of::<C>(|column| self.at(row, 0) * right.at(0, column));
            for inner in 1..length::<K>() {
                let factor = self.at(row, inner);
                for column in 0..length::<C>() {
                    sums[column] += factor * right.at(inner, column);
                }
            }
            as_numbers_mut(&mut product.0)[row * length::<C>()..][..length::<C>()].copy_from_slice(sums.as_ref());
        }
        product
    }
}

macro_rules! scaling {
    ($($float:ty)+) => {$(
        impl<R: Side<Number = $float>, C: Side<Number = $float>> Mul<$float> for Matrix<R, C> {
            type Output = Self;

            #[inline]
            fn mul(self, factor: $float) -> Self {
                self.scale(factor)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<R: Side<Number = $float>, C: Side<Number = $float>> Mul<Matrix<R, C>> for $float {
            type Output = Matrix<R, C>;

            #[inline]
            fn mul(self, matrix: Matrix<R, C>) -> Matrix<R, C> {
                matrix.scale(self)
            }
        }
    )+};
}

scaling!(f32 f64);

impl<T: Copy + Div<Output = T>, R: Side<Number = T>, C: Side<Number = T>> Div<T> for Matrix<R, C> {
    type Output = Self;

    #[inline]
    fn div(self, divisor: T) -> Self {
        Self::from_fn(|row, column| self.at(row, column) / divisor)
    }
}

impl<T, R: Side<Number = T>, C: Side<Number = T>> MulAssign<T> for Matrix<R, C> {
    #[inline]
    fn mul_assign(&mut self, factor: T) {
        *self = self.scale(factor);
    }
}

impl<T: Copy + Div<Output = T>, R: Side<Number = T>, C: Side<Number = T>> DivAssign<T> for Matrix<R, C> {
    #[inline]
    fn div_assign(&mut self, divisor: T) {
        *self = *self / divisor;
    }
}
