//! A vector with one unit. It takes its rules and its errors from the measure, and adds no impl to any unit.

pub(crate) mod axes;
#[allow(missing_docs, reason = "errors name these traits, so they are hidden from rustdoc alone")]
pub(crate) mod conditions;
#[allow(missing_docs, reason = "only `Coordinates` is public API")]
pub(crate) mod coordinates;
pub(crate) mod frames;
mod geometry;
mod operators;
pub(crate) mod rotation;
mod value;

use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use num_traits::{ConstZero, Float, Zero};

use self::conditions::{HasParts, HoldsNumberOf};
use self::coordinates::{Array, Coordinates};
use crate::measure::Measure;
use crate::measure::converts_to::ConvertsTo;
use crate::measure::math::ZeroOps;
use crate::measure::routes::Between;
use crate::measure::typelevel::origin::Counting;
use crate::measure::wording::requirements::{Holding, NotAReading};
use crate::number::Number;

/// The vector `V`, with all its parts in the measure `M`. It has the layout of `V`.
///
/// `V` is an array of numbers, a vector of glam's with that feature, or any type with [`Coordinates`]. `M` must hold the
/// same number, so beside `Vec3` import the units from `f32::prelude`.
///
/// ```
/// use units_si::{Vector, prelude::*};
///
/// let mut position: Vector<Meter, [f64; 2]> = Vector::new([0.0, 0.0]);
/// let velocity = KilometerPerHour(18.0).along([0.6, 0.8]);
///
/// position += velocity * Second(2.0);
/// assert!(position.length().approx_eq(Meter(10.0)));
/// assert_eq!(format!("{position:.1}"), "[6.0, 8.0] m");
/// ```
#[repr(transparent)]
pub struct Vector<M: Measure, V: Copy> {
    /// The plain vector `V`, in the unit of `M`. Where that is a formula, call [`value_in`](Self::value_in).
    pub value: <M::Origin as Counting>::unless_value_in_is_needed<V>,
    unit: PhantomData<fn() -> M>,
}

#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
impl<M: Measure, V: Coordinates> Vector<M, V> {
    /// The vector with these numbers. `Vector::from` takes an array of measures.
    #[inline(always)]
    #[must_use]
    pub const fn new(value: V) -> Self where Holding<M>: HoldsNumberOf<M, V> {
        Self::of(value)
    }
}

#[rustfmt::skip]
impl<M: Measure<Number = V::Number>, V: Coordinates> Vector<M, V> {
    /// Zero.
    #[inline]
    #[must_use]
    pub fn zero() -> Self where M: NotAReading, V::Number: Zero {
        Self::of(V::from_array(Array::from_fn(|_| Zero::zero())))
    }

    /// The same vector in another unit. The rules are those of [`Measure::to`].
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub fn to<U: Measure>(self) -> Vector<U, V> where M: ConvertsTo<U> {
        let () = M::LOSSLESS;
        Vector::of(self.value_in_own_unit().__converted_by::<Between<M, U>>())
    }

    /// The plain vector that it is in another unit.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub fn value_in<U: Measure>(self) -> V where M: ConvertsTo<U> {
        let () = M::LOSSLESS;
        self.value_in_own_unit().__converted_by::<Between<M, U>>()
    }

    /// Its parts, as measures.
    #[inline]
    pub fn parts(self) -> impl Iterator<Item = M> {
        self.value_in_own_unit().to_array().into_iter().map(M::from_number)
    }

    /// The first part.
    #[inline(always)]
    #[must_use]
    pub fn x(self) -> M where V::Array: HasParts<1> { self.part(0) }

    /// The second part.
    #[inline(always)]
    #[must_use]
    pub fn y(self) -> M where V::Array: HasParts<2> { self.part(1) }

    /// The third part.
    #[inline(always)]
    #[must_use]
    pub fn z(self) -> M where V::Array: HasParts<3> { self.part(2) }

    #[inline(always)]
    fn part(self, index: usize) -> M {
        M::from_number(self.value_in_own_unit().to_array().as_ref()[index])
    }
}

#[rustfmt::skip] // The error for `into` between two vectors quotes the next line, with its comment.
impl<M, V, const N: usize> /* For a vector in another unit: `.to()`. */ From<[M; N]> for Vector<M, V>
where M: Measure<Number = V::Number>, V: Coordinates<Array = [<V as Coordinates>::Number; N]> {
    #[inline(always)]
    fn from(parts: [M; N]) -> Self {
        Self::of(V::from_array(parts.map(M::value_in_own_unit)))
    }
}

impl<M: Measure<Number = V::Number>, V: Coordinates<Array = [<V as Coordinates>::Number; N]>, const N: usize>
    From<Vector<M, V>> for [M; N]
{
    #[inline(always)]
    fn from(vector: Vector<M, V>) -> Self {
        vector.value_in_own_unit().to_array().map(M::from_number)
    }
}

impl<M: Measure, V: Copy> Copy for Vector<M, V> {}

impl<M: Measure, V: Copy> Clone for Vector<M, V> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Measure<Number = V::Number>, V: Coordinates<Number: Default>> Default for Vector<M, V> {
    #[inline]
    fn default() -> Self {
        Self::of(V::from_array(Array::from_fn(|_| Default::default())))
    }
}

impl<M: Measure, V: Copy + Hash> Hash for Vector<M, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value_in_own_unit().hash(state);
    }
}

impl<M: NotAReading<Number = T>, T: Number + ConstZero, const N: usize> ZeroOps for Vector<M, [T; N]> {
    const ZERO: Self = Self::of([T::ZERO; N]);
}

/// From a measure to a vector.
#[rustfmt::skip]
pub trait DirectionOps: Measure {
    /// The vector of this size in a direction, which may have any length. Along a zero vector it is zero.
    #[inline(always)]
    #[must_use]
    fn along<V: Coordinates<Number: Float>>(self, direction: V) -> Vector<Self::Plain, V>
    where Self: NotAReading, Holding<Self>: HoldsNumberOf<Self, V> {
        Vector::of(coordinates::unit_or_zero(direction).multiplied(Holding::<Self>::number(self)))
    }
}

impl<M: Measure> DirectionOps for M {}
