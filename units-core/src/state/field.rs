//! What a state can hold, and the types that go with each.

use super::part::Part;
use super::units::Leaves;
use crate::measure::Measure;
use crate::measure::formula::{Per, Pow};
use crate::number::real::Real;
use crate::vector::Vector;
use crate::vector::coordinates::Coordinates;

/// A value that is a fixed count of numbers, in a fixed order.
pub trait Numbers<T>: Copy {
    const __LENGTH: usize;

    fn __write(value: Self, put: &mut impl FnMut(T));

    fn __read(next: &mut impl FnMut() -> T) -> Self;
}

/// A measure, a float, a vector or a state.
pub trait Field: Numbers<<Self as Field>::Float> {
    type Float: Real;
    type __Change: Part<Self::Float>;
    type __Per<U: Measure<Number = Self::Float>>: Field<Float = Self::Float> + Part<Self::Float>;
    /// The same shape, with what `L` makes of each number's unit in the place of that number.
    type GridOfParts<L: Leaves<Self::Float>>: Part<Self::Float>;
}

impl<T, M: Measure<Number = T>> Numbers<T> for M {
    const __LENGTH: usize = 1;

    #[inline(always)]
    fn __write(measure: M, put: &mut impl FnMut(T)) {
        put(measure.value_in_own_unit());
    }

    #[inline(always)]
    fn __read(next: &mut impl FnMut() -> T) -> M {
        M::from_number(next())
    }
}

impl<M: Measure<Number: Real>> Field for M {
    type Float = M::Number;
    type __Change = M::Difference;
    type __Per<U: Measure<Number = M::Number>> = Per<M::Difference, U>;
    type GridOfParts<L: Leaves<M::Number>> = L::Of<M::Difference>;
}

macro_rules! floats {
    ($($float:ty)+) => {$(
        impl Numbers<$float> for $float {
            const __LENGTH: usize = 1;

            #[inline(always)]
            fn __write(number: Self, put: &mut impl FnMut(Self)) {
                put(number);
            }

            #[inline(always)]
            fn __read(next: &mut impl FnMut() -> Self) -> Self {
                next()
            }
        }

        impl Field for $float {
            type Float = Self;
            type __Change = Self;
            type __Per<U: Measure<Number = Self>> = Pow<U, -1>;
            type GridOfParts<L: Leaves<Self>> = L::Of<Self>;
        }
    )+};
}

floats!(f32 f64);

impl<T, P: Numbers<T>, const N: usize> Numbers<T> for [P; N] {
    const __LENGTH: usize = N * P::__LENGTH;

    #[inline(always)]
    fn __write(parts: Self, put: &mut impl FnMut(T)) {
        for part in &parts {
            P::__write(*part, put);
        }
    }

    #[inline(always)]
    fn __read(next: &mut impl FnMut() -> T) -> Self {
        core::array::from_fn(|_| P::__read(next))
    }
}

impl<T: Real, M: Measure, V: Coordinates<Number = T, Array = [T; N]>, const N: usize> Numbers<T> for Vector<M, V> {
    const __LENGTH: usize = N;

    #[inline(always)]
    fn __write(vector: Self, put: &mut impl FnMut(T)) {
        for number in &vector.value_in_own_unit().to_array() {
            put(*number);
        }
    }

    #[inline(always)]
    fn __read(next: &mut impl FnMut() -> T) -> Self {
        Self::of(V::from_array(core::array::from_fn(|_| next())))
    }
}

impl<T: Real, M: Measure<Number = T>, V: Coordinates<Number = T, Array = [T; N]>, const N: usize> Field
    for Vector<M, V>
{
    type Float = T;
    type __Change = Vector<M::Difference, V>;
    type __Per<U: Measure<Number = T>> = Vector<Per<M::Difference, U>, V>;
    type GridOfParts<L: Leaves<T>> = [L::Of<M::Difference>; N];
}
