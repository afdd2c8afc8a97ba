//! Values as rows of bare numbers.

use crate::measure::Measure;
use crate::measure::range::round::Turn;
use crate::number::Conversion;
use crate::number::real::Real;
use crate::vector::Vector;
use crate::vector::coordinates::Coordinates;

/// A value that is a fixed count of numbers, in a fixed order.
pub trait Numbers<T>: Copy {
    const __LENGTH: usize;

    fn __write(value: Self, put: &mut impl FnMut(T));

    fn __read(next: &mut impl FnMut() -> T) -> Self;

    /// The change from the numbers of one value to those of another, which it replaces.
    #[inline(always)]
    fn __subtract(own: &mut [T], others: &[T])
    where
        T: Real,
    {
        own.iter_mut().zip(others).for_each(|(own, other)| *own -= *other);
    }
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

    #[inline(always)]
    fn __subtract(own: &mut [T], others: &[T])
    where
        T: Real,
    {
        own[0] = if M::__WRAPS {
            M::__turned(own[0], Turn::From, others[0], &Conversion::IDENTITY)
        } else {
            own[0] - others[0]
        };
    }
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
