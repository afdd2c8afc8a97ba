//! An array of numbers as measures, and back, with no copy.

#![allow(unsafe_code, reason = "a measure has the layout of its number, which `Operand` promises")]

use alloc::vec::Vec;

use ndarray::{Array, ArrayBase, ArrayRef, ArrayView, ArrayViewMut, Data, Dimension, ShapeBuilder};

use crate::measure::Measure;
use crate::measure::ops::{Operand, assert_layout};

/// An array or a view, whose elements can be taken for others of the same layout.
pub trait Elements: Sized {
    /// The type of an element.
    type Element;
    /// The same array or view with elements of another type.
    type With<B: 'static>;

    /// # Safety
    ///
    /// A `B` must have the layout of an element, and every value of either must be a value of the other.
    #[doc(hidden)]
    unsafe fn __cast<B: 'static>(self) -> Self::With<B>;
}

impl<'a, A, D: Dimension> Elements for ArrayView<'a, A, D> {
    type Element = A;
    type With<B: 'static> = ArrayView<'a, B, D>;

    #[inline]
    unsafe fn __cast<B: 'static>(self) -> ArrayView<'a, B, D> {
        // SAFETY: the elements are borrowed for `'a`, and the caller vouches for their type.
        unsafe { self.raw_view().cast::<B>().deref_into_view() }
    }
}

impl<'a, A, D: Dimension> Elements for ArrayViewMut<'a, A, D> {
    type Element = A;
    type With<B: 'static> = ArrayViewMut<'a, B, D>;

    #[inline]
    unsafe fn __cast<B: 'static>(mut self) -> ArrayViewMut<'a, B, D> {
        // SAFETY: as above. This view was the only one, and is given up.
        unsafe { self.raw_view_mut().cast::<B>().deref_into_view_mut() }
    }
}

impl<A, D: Dimension> Elements for Array<A, D> {
    type Element = A;
    type With<B: 'static> = Array<B, D>;

    unsafe fn __cast<B: 'static>(self) -> Array<B, D> {
        let (shape, mut strides) = (self.raw_dim(), self.raw_dim());
        let mut before_first = 0;
        for (axis, (length, stride)) in self.shape().iter().zip(self.strides()).enumerate() {
            strides[axis] = *stride as usize;
            before_first += length.saturating_sub(1) * stride.min(&0).unsigned_abs();
        }
        let (mut elements, first) = self.into_raw_vec_and_offset();
        let Some(first) = first else { return Array::from_shape_vec(shape, Vec::new()).expect("the shape is empty") };
        // ndarray can own an array only from the start of its buffer, so one that was sliced in place moves there.
        elements.drain(..first - before_first);
        let mut elements = core::mem::ManuallyDrop::new(elements);
        // SAFETY: the buffer changes hands whole, and the caller vouches for the type.
        let elements =
            unsafe { Vec::from_raw_parts(elements.as_mut_ptr().cast(), elements.len(), elements.capacity()) };
        Array::from_shape_vec(shape.strides(strides), elements)
            .expect("the shape and the strides are those of an array")
    }
}

macro_rules! as_views {
    ($([$($generics:tt)*] $borrowed:ty;)+) => {$(
        impl<'a, A, D: Dimension, $($generics)*> Elements for &'a $borrowed {
            type Element = A;
            type With<B: 'static> = ArrayView<'a, B, D>;

            #[inline]
            unsafe fn __cast<B: 'static>(self) -> ArrayView<'a, B, D> {
                // SAFETY: the caller's promise is the same.
                unsafe { self.view().__cast() }
            }
        }
    )+};
}

as_views! {
    [S: Data<Elem = A>] ArrayBase<S, D, A>;
    [] ArrayRef<A, D>;
}

/// From an array of ndarray's to one of measures, and back. Neither copies an element.
///
/// An owned array stays owned, a view stays a view, and a reference gives a view.
///
/// ```
/// use ndarray::array;
/// use units_si::prelude::*;
///
/// let mut raw = array![1500.0, 3000.0];
/// raw.view_mut().in_unit::<Millivolt>()[0] += Volt(1.0);
/// assert_eq!(raw.in_unit::<Millivolt>().value_in_own_unit(), array![2500.0, 3000.0]);
/// ```
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait ArrayCasts: Elements {
    /// The numbers as measures in the unit `M`. It does not build for a dimension with a range, which each must pass.
    #[inline]
    #[must_use]
    fn in_unit<M: Measure<Number = Self::Element> + 'static>(self) -> Self::With<M> {
        const { refuse_range::<M>() };
        // SAFETY: with no range, a measure is its number and takes every value of that.
        unsafe { self.__cast() }
    }

    /// The numbers, in whatever unit the measures have. `value_in` gives a copy in a unit that you name.
    #[inline]
    #[must_use]
    fn value_in_own_unit(self) -> Self::With<<Self::Element as Measure>::Number> where Self::Element: Measure<Number: 'static> {
        const { refuse_range::<Self::Element>() };
        // SAFETY: as above.
        unsafe { self.__cast() }
    }
}

impl<E: Elements> ArrayCasts for E {}

#[track_caller]
const fn refuse_range<M: Measure>() {
    assert_layout::<M, M::Number>();
    assert!(
        !M::__HAS_RANGE,
        "a dimension with a range shares no memory with plain numbers; go through each element, with `mapv`"
    );
}

/// The numbers of measures or of plain numbers, to be read.
#[inline]
pub(super) fn numbers<A: Operand<__Raw: 'static>, D: Dimension>(array: &ArrayRef<A, D>) -> ArrayView<'_, A::__Raw, D> {
    const { assert!(!A::__IS_BORROWED, "an array must hold its measures, and no references to them") };
    const { assert_layout::<A, A::__Raw>() };
    // SAFETY: such an operand is its number, and the view cannot write.
    unsafe { array.__cast() }
}
