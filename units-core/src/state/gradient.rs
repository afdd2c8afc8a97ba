//! The two sides of a state: its own, and that whose units are the reciprocals, with its column.

use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;
use core::ops::{Add, Deref, DerefMut, Neg, Sub};

use super::part::{Part, zeroed};
use super::sides::{Column, Side};
use super::states::{AnyState, mapped, numbers_of, of_numbers, zipped};
use super::units::{Inverted, Leaves, Own, RowPer, RowTimes, Scalar};

#[diagnostic::do_not_recommend]
impl<S: AnyState> Side for S {
    type Number = S::Float;
    type Numbers = S::Numbers;
    type Other = Inverse<S>;
    type Column = S::Change;
    type Grid<L: Leaves<S::Float>> = S::GridOfParts<L>;
    type Entries<U: Scalar<S::Float>> = S::GridOfParts<RowTimes<U>>;
}

/// The side of a matrix that has the reciprocal of each unit of the state `S`, as the columns of a Jacobian do.
pub struct Inverse<S>(PhantomData<S>);

#[diagnostic::do_not_recommend]
impl<S: AnyState> Side for Inverse<S> {
    type Number = S::Float;
    type Numbers = S::Numbers;
    type Other = S;
    type Column = Gradient<S>;
    type Grid<L: Leaves<S::Float>> = S::GridOfParts<Inverted<L>>;
    type Entries<U: Scalar<S::Float>> = S::GridOfParts<RowPer<U>>;
}

/// A value for each field of the state `S`, in the reciprocal of the field's unit. The inverse of a covariance makes
/// one of a change, and a covariance makes a change of it.
pub struct Gradient<S: AnyState>(S::GridOfParts<Inverted<Own>>);

impl<S: AnyState> Gradient<S> {
    /// Zero in every field.
    #[must_use]
    pub fn zero() -> Self {
        Self(zeroed())
    }
}

#[diagnostic::do_not_recommend]
impl<S: AnyState> Column for Gradient<S> {
    type Side = Inverse<S>;

    #[inline(always)]
    fn __numbers(column: Self) -> S::Numbers {
        numbers_of(column.0)
    }

    #[inline(always)]
    fn __of(numbers: S::Numbers) -> Self {
        Self(of_numbers(numbers))
    }
}

#[doc(hidden)]
impl<S: AnyState> Deref for Gradient<S> {
    type Target = S::GridOfParts<Inverted<Own>>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<S: AnyState> DerefMut for Gradient<S> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl<S: AnyState> Add for Gradient<S> {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self(zipped::<_, S::Numbers, _>(self.0, other.0, Add::add))
    }
}

impl<S: AnyState> Sub for Gradient<S> {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self(zipped::<_, S::Numbers, _>(self.0, other.0, Sub::sub))
    }
}

impl<S: AnyState> Neg for Gradient<S> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self(mapped::<_, S::Numbers, _>(self.0, Neg::neg))
    }
}

impl<S: AnyState> Copy for Gradient<S> {}

impl<S: AnyState> Clone for Gradient<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S: AnyState> PartialEq for Gradient<S> {
    fn eq(&self, other: &Self) -> bool {
        Self::__numbers(*self) == Self::__numbers(*other)
    }
}

impl<S: AnyState> Debug for Gradient<S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Part::__debug(&self.0, f)
    }
}
