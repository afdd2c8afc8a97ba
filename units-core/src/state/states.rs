//! What every state has, whichever float it holds.

use core::fmt::Debug;
use core::iter::Sum;
use core::ops::{Add, AddAssign, Neg, Sub, SubAssign};

use super::field::Field;
use super::numbers::Numbers;
use super::sides::{Column, Row};
use crate::measure::{Measure, quantity};
use crate::number::real::Real;

/// A state of either float. `State` is the bound to write, since it also says which float that is.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a state",
    label = "expected a struct with `#[derive(State)]`, or a type bound by `State`"
)]
pub trait AnyState:
    Field
    + Add<<Self as AnyState>::Change, Output = Self>
    + Sub<<Self as AnyState>::Change, Output = Self>
    + Sub<Self, Output = <Self as AnyState>::Change>
    + AddAssign<<Self as AnyState>::Change>
    + SubAssign<<Self as AnyState>::Change>
{
    /// An array with an element for each number in the state.
    type Numbers: Row<Self::Float>;

    /// The same fields, as differences.
    type Change: Arithmetic<Self::Float, Self::Numbers> + Column<Side = Self>;

    /// The same fields, as differences divided by the unit `U`.
    type Per<U: Measure<Number = Self::Float>>;

    /// The type that a field has in this state, if it was declared as an `F`. In a rate the two differ.
    #[doc(hidden)]
    type __Own<F: Field<Float = Self::Float>>: Field<Float = Self::Float>;
}

/// What generic code can do with a change or a rate. Its `Default` is zero, and it converts to and from the array `A`.
pub trait Arithmetic<T, A>:
    Copy + Debug + Default + PartialEq + From<A> + Into<A> + quantity::Arithmetic<T> + Neg<Output = Self> + Sum
{
}

/// The rate of a state.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the rate of a state",
    label = "only a `Rate`, or a Jacobian of one, can be applied to a time"
)]
pub trait IsRate {
    /// The state.
    type Of: AnyState;
    /// The unit of time.
    type Unit: Measure;
}

/// The array must be as long as the value.
#[inline(always)]
pub fn numbers_of<T: Real, A: Row<T>>(value: impl Numbers<T>) -> A {
    let (mut numbers, mut index) = (A::__ZEROS, 0);
    Numbers::__write(value, &mut |number| {
        numbers[index] = number;
        index += 1;
    });
    numbers
}

#[inline(always)]
pub fn of_numbers<T: Real, A: Row<T>, V: Numbers<T>>(numbers: A) -> V {
    let mut index = 0;
    V::__read(&mut || {
        index += 1;
        numbers[index - 1]
    })
}

#[inline(always)]
pub fn zipped<T: Real, A: Row<T>, V: Numbers<T>>(
    left: impl Numbers<T>,
    right: impl Numbers<T>,
    combine: impl Fn(T, T) -> T,
) -> V {
    let (left, right, mut index): (A, A, _) = (numbers_of(left), numbers_of(right), 0);
    V::__read(&mut || {
        index += 1;
        combine(left[index - 1], right[index - 1])
    })
}

#[inline(always)]
pub fn mapped<T: Real, A: Row<T>, V: Numbers<T>>(value: impl Numbers<T>, change: impl Fn(T) -> T) -> V {
    zipped::<T, A, V>(value, value, |number, _| change(number))
}

/// The change from `start` to `end`. A field that goes round takes the shorter way.
#[inline(always)]
pub fn change<T: Real, A: Row<T>, S: Numbers<T>, V: Numbers<T>>(end: S, start: S) -> V {
    let (mut own, others): (A, A) = (numbers_of(end), numbers_of(start));
    S::__subtract(own.as_mut(), others.as_ref());
    of_numbers(own)
}

/// [`Numbers::__subtract`] for the field `F`, whose numbers begin at `start`. It moves `start` on to the next field.
#[inline(always)]
pub fn subtract_field<T: Real, F: Numbers<T>>(own: &mut [T], others: &[T], start: &mut usize) {
    let place = *start..*start + F::__LENGTH;
    *start = place.end;
    F::__subtract(&mut own[place.clone()], &others[place]);
}
