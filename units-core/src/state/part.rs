//! The contents of changes, rates and matrices, which generic code must be able to print and store.

#![allow(unsafe_code, reason = "`Part` promises a layout")]

use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use crate::measure::Measure;
use crate::number::real::Real;
use crate::text::print::{Label, Style, debug};
use crate::vector::Vector;
use crate::vector::coordinates::Coordinates;

/// A measure, a float, a vector, an array of parts, or a state's twin.
///
/// # Safety
///
/// If `__IS_FLAT` is true, the type must have the layout of `[T; __LENGTH]`, and any numbers must be a valid value.
pub unsafe trait Part<T>: Stores<T> + Described<T> {
    const __IS_FLAT: bool;

    fn __debug(part: &Self, f: &mut Formatter<'_>) -> fmt::Result;

    /// Writes the way to the number at `index` and its unit, as in `.position[0] (m)`.
    fn __label(index: usize, f: &mut Formatter<'_>) -> fmt::Result;
}

#[cfg(feature = "serde")]
pub use super::stored::Stores;

/// With the feature `serde`, this stores the part.
#[cfg(not(feature = "serde"))]
pub trait Stores<T>: super::numbers::Numbers<T> {}

#[cfg(not(feature = "serde"))]
impl<T, P: super::numbers::Numbers<T>> Stores<T> for P {}

#[cfg(feature = "schemars")]
pub use super::schemas::Described;

/// With the feature `schemars`, this gives the part's schema.
#[cfg(not(feature = "schemars"))]
pub trait Described<T> {}

#[cfg(not(feature = "schemars"))]
impl<T, P> Described<T> for P {}

// SAFETY: a measure is an `Operand`, which promises the layout of its number.
unsafe impl<T: Real, M: Measure<Number = T>> Part<T> for M {
    const __IS_FLAT: bool = true;

    fn __debug(measure: &M, f: &mut Formatter<'_>) -> fmt::Result {
        debug(measure, f)
    }

    fn __label(_: usize, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(" (")?;
        let style = Style::of(f);
        const { Label::of::<M>() }.write(f, style)?;
        f.write_str(")")
    }
}

macro_rules! floats {
    ($($float:ty)+) => {$(
        // SAFETY: it is the number.
        unsafe impl Part<$float> for $float {
            const __IS_FLAT: bool = true;

            fn __debug(number: &Self, f: &mut Formatter<'_>) -> fmt::Result {
                number.fmt(f)
            }

            fn __label(_: usize, _: &mut Formatter<'_>) -> fmt::Result {
                Ok(())
            }
        }
    )+};
}

floats!(f32 f64);

// SAFETY: an array has no padding between its elements.
unsafe impl<T, P: Part<T>, const N: usize> Part<T> for [P; N] {
    const __IS_FLAT: bool = P::__IS_FLAT;

    fn __debug(parts: &Self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(parts.iter().map(Shown::new)).finish()
    }

    fn __label(index: usize, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "[{}]", index / P::__LENGTH)?;
        P::__label(index % P::__LENGTH, f)
    }
}

// SAFETY: it promises nothing. A vector of another crate may have padding.
unsafe impl<T: Real, M: Measure<Number = T>, V: Coordinates<Number = T, Array = [T; N]>, const N: usize> Part<T>
    for Vector<M, V>
{
    const __IS_FLAT: bool = false;

    fn __debug(vector: &Self, f: &mut Formatter<'_>) -> fmt::Result {
        vector.fmt(f)
    }

    fn __label(index: usize, f: &mut Formatter<'_>) -> fmt::Result {
        <[M; N]>::__label(index, f)
    }
}

/// A part, for a trait that it has only by way of [`Part`].
pub struct Shown<'a, P, T>(&'a P, PhantomData<T>);

impl<'a, T, P: Part<T>> Shown<'a, P, T> {
    pub fn new(part: &'a P) -> Self {
        Self(part, PhantomData)
    }
}

impl<T, P: Part<T>> Debug for Shown<'_, P, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        P::__debug(self.0, f)
    }
}

/// A field's name, its count of numbers, and its own [`Part::__label`].
pub type Labelled = (&'static str, usize, fn(usize, &mut Formatter<'_>) -> fmt::Result);

pub fn labelled<T, P: Part<T>>(name: &'static str) -> Labelled {
    (name, P::__LENGTH, P::__label)
}

pub fn label_among(fields: &[Labelled], mut index: usize, f: &mut Formatter<'_>) -> fmt::Result {
    for (name, length, label) in fields {
        if index < *length {
            write!(f, ".{name}")?;
            return label(index, f);
        }
        index -= length;
    }
    Ok(())
}

/// Stops the build unless `P` can be seen as a slice. No matrix's grid fails this.
const fn assert_flat<T, P: Part<T>>() {
    assert!(P::__IS_FLAT && size_of::<P>() == P::__LENGTH * size_of::<T>() && align_of::<P>() == align_of::<T>());
}

#[inline(always)]
pub(super) fn zeroed<T: Real, P: Part<T>>() -> P {
    const { assert_flat::<T, P>() };
    // SAFETY: `P` is a row of `f32` or of `f64`, whose zero has no bit set.
    unsafe { core::mem::zeroed() }
}

/// Reaching a matrix's entries one by one through its fields would be two hundred times slower than this view.
#[inline(always)]
pub(super) fn as_numbers<T, P: Part<T>>(part: &P) -> &[T] {
    const { assert_flat::<T, P>() };
    // SAFETY: `P` has the layout of that many `T`s.
    unsafe { core::slice::from_raw_parts((&raw const *part).cast(), P::__LENGTH) }
}

#[inline(always)]
pub(super) fn as_numbers_mut<T, P: Part<T>>(part: &mut P) -> &mut [T] {
    const { assert_flat::<T, P>() };
    // SAFETY: `P` has the layout of that many `T`s, and any numbers are a valid `P`.
    unsafe { core::slice::from_raw_parts_mut((&raw mut *part).cast(), P::__LENGTH) }
}
