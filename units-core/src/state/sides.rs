//! The rows or the columns of a matrix.

use core::fmt::Debug;
use core::marker::PhantomData;
use core::ops::IndexMut;

use super::part::Part;
use super::units::{Leaves, Scalar};
use crate::number::real::Real;

/// What the rows or the columns of a [`Matrix`](super::matrix::Matrix) stand for: a state, the [`Inverse`](super::gradient::Inverse) of one, or
/// an array of plain floats.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a state",
    label = "expected a struct with `#[derive(State)]`, or a type bound by `State`"
)]
pub trait Side: Sized {
    /// `f32` or `f64`.
    type Number: Real;
    /// An array with an element for each row.
    type Numbers: Row<Self::Number>;
    /// The side whose units are the reciprocals of these.
    type Other: Side<Number = Self::Number, Numbers = Self::Numbers, Other = Self>;
    /// A value for each row, in that row's unit.
    type Column: Column<Side = Self>;

    #[doc(hidden)]
    type Grid<L: Leaves<Self::Number>>: Part<Self::Number>;
    /// The entries of a row whose unit is `U`, if this side is the columns.
    #[doc(hidden)]
    type Entries<U: Scalar<Self::Number>>: Part<Self::Number>;
}

/// What a matrix multiplies: a change, a rate, a [`Gradient`](super::gradient::Gradient) or an array of plain floats.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a change or a rate of a state",
    label = "expected a `Change`, such as the difference of two states"
)]
pub trait Column: Copy {
    /// The side whose units it has.
    type Side: Side;

    #[doc(hidden)]
    fn __numbers(column: Self) -> <Self::Side as Side>::Numbers;

    #[doc(hidden)]
    fn __of(numbers: <Self::Side as Side>::Numbers) -> Self;
}

#[cfg(feature = "nalgebra")]
pub use super::decompositions::Decomposes;

/// With the feature `nalgebra`, this has the algorithms for square matrices of the array's length.
#[cfg(not(feature = "nalgebra"))]
pub trait Decomposes<T> {}

#[cfg(not(feature = "nalgebra"))]
impl<T, const N: usize> Decomposes<T> for [T; N] {}

/// An array of `f32` or `f64`, as generic code sees the numbers of a state.
pub trait Row<T>:
    Side<Number = T, Numbers = Self, Other = Self, Column = Self>
    + Column<Side = Self>
    + Part<T>
    + Decomposes<T>
    + Debug
    + PartialEq
    + AsRef<[T]>
    + AsMut<[T]>
    + IndexMut<usize, Output = T>
    + IntoIterator<Item = T>
{
    #[doc(hidden)]
    const __ZEROS: Self;
}

macro_rules! arrays {
    ($($float:ty)+) => {$(
        impl<const N: usize> Row<$float> for [$float; N] {
            const __ZEROS: Self = [0.0; N];
        }

        #[diagnostic::do_not_recommend]
        impl<const N: usize> Side for [$float; N] {
            type Number = $float;
            type Numbers = Self;
            type Other = Self;
            type Column = Self;
            type Grid<L: Leaves<$float>> = [L::Of<$float>; N];
            type Entries<U: Scalar<$float>> = [U; N];
        }

        #[diagnostic::do_not_recommend]
        impl<const N: usize> Column for [$float; N] {
            type Side = Self;

            #[inline(always)]
            fn __numbers(column: Self) -> Self {
                column
            }

            #[inline(always)]
            fn __of(numbers: Self) -> Self {
                numbers
            }
        }
    )+};
}

arrays!(f32 f64);

/// How many rows or columns a side has.
pub(super) const fn length<S: Side>() -> usize {
    <S::Numbers as super::numbers::Numbers<S::Number>>::__LENGTH
}

#[inline(always)]
pub(super) fn row_of<S: Side>(mut number: impl FnMut(usize) -> S::Number) -> S::Numbers {
    let mut row = S::Numbers::__ZEROS;
    for (index, slot) in row.as_mut().iter_mut().enumerate() {
        *slot = number(index);
    }
    row
}

/// A row of entries, one for each column of `C`.
pub struct Rows<C>(PhantomData<C>);

impl<T, C: Side<Number = T>> Leaves<T> for Rows<C> {
    type Of<U: Scalar<T>> = C::Entries<U>;
}
