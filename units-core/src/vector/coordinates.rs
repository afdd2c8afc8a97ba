//! The plain vectors that a `Vector` can hold.

use core::ops::{Add, Div, Mul, Neg, Sub};

use num_traits::{Float, Num, Signed};

use crate::measure::math::{dot_of, is_in_range, length_of};
use crate::number::route::Route;
use crate::number::{Number, origins};

/// A plain vector, which a [`Vector`](super::Vector) gives a unit. Arrays have it, and so have the vectors of glam and
/// nalgebra with those features.
///
/// Two functions let any other in. Override the rest where the type has quicker ones.
///
/// ```
/// # use units_si::prelude::*;
/// use units_si::{Coordinates, Vector};
///
/// #[derive(Clone, Copy)]
/// struct Point {
///     east: f64,
///     north: f64,
/// }
///
/// impl Coordinates for Point {
///     type Number = f64;
///     type Array = [f64; 2];
///
///     fn to_array(self) -> [f64; 2] {
///         [self.east, self.north]
///     }
///
///     fn from_array([east, north]: [f64; 2]) -> Self {
///         Self { east, north }
///     }
/// }
///
/// let walk: Vector<Meter, Point> = Vector::new(Point { east: 3.0, north: 4.0 });
/// assert_eq!((walk * 2.0).length(), Meter(10.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a vector that can have a unit",
    label = "expected an array of numbers, or a type that implements `Coordinates`",
    note = "glam's vectors need the feature `glam`, or `glam-033` for that version"
)]
pub trait Coordinates: Copy {
    /// The type of each part.
    type Number: Number;
    /// `[Self::Number; N]`, for its number of parts.
    type Array: Array<Part = Self::Number>;
    #[doc(hidden)]
    const __HAS_FRAME: bool = false;

    /// Its parts.
    #[must_use]
    fn to_array(self) -> Self::Array;

    /// The vector with these parts.
    #[must_use]
    fn from_array(parts: Self::Array) -> Self;

    /// The sum.
    #[inline(always)]
    #[must_use]
    fn plus(self, other: Self) -> Self
    where
        Self::Number: Add<Output = Self::Number>,
    {
        zipped(self, other, Number::total)
    }

    /// The difference.
    #[inline(always)]
    #[must_use]
    fn minus(self, other: Self) -> Self
    where
        Self::Number: Sub<Output = Self::Number>,
    {
        zipped(self, other, Number::difference)
    }

    /// The opposite vector.
    #[inline(always)]
    #[must_use]
    fn negated(self) -> Self
    where
        Self::Number: Neg<Output = Self::Number>,
    {
        mapped(self, Neg::neg)
    }

    /// Each part times a number.
    #[inline(always)]
    #[must_use]
    fn multiplied(self, factor: Self::Number) -> Self
    where
        Self::Number: Mul<Output = Self::Number>,
    {
        mapped(self, |part| part.product(factor))
    }

    /// Each part divided by a number.
    #[inline(always)]
    #[must_use]
    fn divided(self, divisor: Self::Number) -> Self
    where
        Self::Number: Div<Output = Self::Number>,
    {
        mapped(self, |part| part.quotient(divisor))
    }

    /// The dot product.
    #[inline(always)]
    #[must_use]
    fn dot_product(self, other: Self) -> Self::Number
    where
        Self::Number: Num,
    {
        self.to_array().dot(other.to_array())
    }

    /// The Euclidean length.
    #[inline(always)]
    #[must_use]
    fn magnitude(self) -> Self::Number
    where
        Self::Number: Float,
    {
        length_of(self.dot_product(self), move || self.to_array().into_iter())
    }

    /// The vector of length one, or NaN of one that is zero or not finite.
    #[doc(hidden)]
    #[inline(always)]
    fn __direction(self) -> Self
    where
        Self::Number: Float,
    {
        match self.dot_product(self) {
            square if is_in_range(square) => self.divided(square.sqrt()),
            _ => scaled_direction(self),
        }
    }

    #[doc(hidden)]
    #[inline(always)]
    fn __crossed(self, other: Self) -> Self
    where
        Self::Array: Array<Part: Num>,
    {
        Self::from_array(self.to_array().cross(other.to_array()))
    }

    #[doc(hidden)]
    #[inline(always)]
    fn __least(self, other: Self) -> Self
    where
        Self::Number: PartialOrd,
    {
        zipped(self, other, |own, other| if other < own || own.partial_cmp(&own).is_none() { other } else { own })
    }

    #[doc(hidden)]
    #[inline(always)]
    fn __greatest(self, other: Self) -> Self
    where
        Self::Number: PartialOrd,
    {
        zipped(self, other, |own, other| if other > own || own.partial_cmp(&own).is_none() { other } else { own })
    }

    #[doc(hidden)]
    #[inline(always)]
    fn __sizes(self) -> Self
    where
        Self::Number: Signed,
    {
        mapped(self, |part| part.abs())
    }

    #[doc(hidden)]
    #[inline(always)]
    #[track_caller]
    fn __converted_by<R: Route>(self) -> Self {
        if R::IS_IDENTITY { self } else { mapped(self, Number::converted_by::<R>) }
    }
}

/// The direction of a plain vector. Zero stays zero, and NaN stays NaN.
#[inline(always)]
pub fn unit_or_zero<V: Coordinates<Number: Float>>(vector: V) -> V {
    match vector.dot_product(vector) {
        square if is_in_range(square) => vector.divided(square.sqrt()),
        _ if vector.to_array().into_iter().all(|part| num_traits::Zero::is_zero(&part)) => vector,
        _ => scaled_direction(vector),
    }
}

#[cold]
fn scaled_direction<V: Coordinates<Number: Float>>(vector: V) -> V {
    let largest = vector.to_array().into_iter().map(Float::abs).fold(num_traits::zero(), Float::max);
    let scaled = mapped(vector, |part| part / largest);
    scaled.divided(scaled.magnitude())
}

/// An array of numbers.
pub trait Array: Copy + AsRef<[Self::Part]> + IntoIterator<Item = Self::Part> {
    type Part: Number;
    const LENGTH: usize;

    fn from_fn(part: impl FnMut(usize) -> Self::Part) -> Self;
    fn try_from_fn<E>(part: impl FnMut(usize) -> Result<Self::Part, E>) -> Result<Self, E>;
    fn dot(self, other: Self) -> Self::Part
    where
        Self::Part: Num;

    /// It is called only where there are three parts.
    #[inline(always)]
    #[must_use]
    fn cross(self, other: Self) -> Self
    where
        Self::Part: Num,
    {
        let parts = |array: Self| core::array::from_fn(|index| array.as_ref()[index]);
        let product = crate::measure::math::cross_of(parts(self), parts(other));
        Self::from_fn(|index| product[index])
    }
}

impl<T: Number, const N: usize> Array for [T; N] {
    type Part = T;
    const LENGTH: usize = N;

    #[inline(always)]
    fn from_fn(part: impl FnMut(usize) -> T) -> Self {
        core::array::from_fn(part)
    }

    fn try_from_fn<E>(part: impl FnMut(usize) -> Result<T, E>) -> Result<Self, E> {
        try_array(part)
    }

    #[inline(always)]
    fn dot(self, other: Self) -> T
    where
        T: Num,
    {
        dot_of(self, other)
    }
}

impl<T: Number, const N: usize> Coordinates for [T; N] {
    type Number = T;
    type Array = Self;

    #[inline(always)]
    fn to_array(self) -> Self {
        self
    }

    #[inline(always)]
    fn from_array(parts: Self) -> Self {
        parts
    }
}

#[inline(always)]
pub(crate) fn mapped<V: Coordinates>(vector: V, change: impl Fn(V::Number) -> V::Number) -> V {
    zipped(vector, vector, |part, _| change(part))
}

#[inline(always)]
pub(super) fn zipped<V: Coordinates>(left: V, right: V, combine: impl Fn(V::Number, V::Number) -> V::Number) -> V {
    let (left, right) = (left.to_array(), right.to_array());
    V::from_array(Array::from_fn(|index| combine(left.as_ref()[index], right.as_ref()[index])))
}

/// It stops at the first error.
pub(crate) fn try_array<T, E, const N: usize>(mut part: impl FnMut(usize) -> Result<T, E>) -> Result<[T; N], E> {
    let mut parts = [const { None }; N];
    for (index, slot) in parts.iter_mut().enumerate() {
        *slot = Some(part(index)?);
    }
    Ok(parts.map(|part| part.expect("the loop has filled every part")))
}

/// The differences of two vectors of points, where `R` leads from the origin of `other`.
#[inline(always)]
pub(super) fn gaps<V: Coordinates, R: Route>(own: V, other: V, minus: fn(V::Number, V::Number) -> V::Number) -> V {
    zipped(own, other, |own, other| {
        origins::gap::<_, R>(own, other).unwrap_or_else(|| minus(own, other.converted_by::<R>()))
    })
}
