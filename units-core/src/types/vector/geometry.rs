//! Lengths, products and directions, each in its right unit.

use num_traits::{Float, Num};

use super::Vector;
use super::conditions::HasCross;
use super::coordinates::{Array, Coordinates, zipped};
use crate::types::converts_to::ConvertsTo;
use crate::types::formula::{Pow, Times};
use crate::types::math::between;
use crate::types::measure::Measure;
use crate::types::requirements::{AfterNoReading, NotAReading};
use crate::types::routes::Between;

#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
impl<M: Measure<Number = V::Number>, V: Coordinates> Vector<M, V> {
    /// The Euclidean length.
    #[inline(always)]
    pub fn length(self) -> M where M: NotAReading, V::Number: Float {
        M::from_number(self.value.magnitude())
    }

    /// The square of the length.
    #[inline(always)]
    pub fn length_squared(self) -> Pow<M::Plain, 2> where M: NotAReading, V::Number: Num {
        Pow::new(self.value.dot_product(self.value))
    }

    /// The length of the difference, in this unit.
    #[inline(always)]
    pub fn distance<R: ConvertsTo<M>>(self, other: Vector<R, V>) -> M::Difference where V::Number: Float {
        Measure::from_number(self.value.minus(Self::in_this_unit(other)).magnitude())
    }

    /// The dot product, in the product of the units.
    #[inline(always)]
    pub fn dot<R: Measure>(self, other: Vector<R, V>) -> Times<M::Plain, R::Plain> // For a plain direction: `part_along`.
    where M: NotAReading, AfterNoReading<M, R>: NotAReading, V::Number: Num {
        Times::new(self.value.dot_product(other.value))
    }

    /// The cross product, in the product of the units. For a torque, follow it with `to_with_radians`.
    #[inline(always)]
    pub fn cross<R: Measure>(self, other: Vector<R, V>) -> Vector<Times<M::Plain, R::Plain>, V>
    where M: NotAReading, AfterNoReading<M, R>: NotAReading, V::Array: HasCross + Array<Part: Num> {
        Vector::of(self.value.__crossed(other.value))
    }

    /// The point a share `t` of the way to `other`. It is `self` at 0 and `other` at 1, exactly.
    #[inline(always)]
    pub fn lerp<R: ConvertsTo<M>>(self, other: Vector<R, V>, t: V::Number) -> Self where V::Number: Float {
        Self::of(zipped(self.value, Self::in_this_unit(other), |start, end| between(start, end, t)))
    }

    /// The same direction, with a length of at most `limit`.
    ///
    /// # Panics
    ///
    /// If the limit is negative.
    #[inline]
    #[track_caller]
    pub fn clamp_length_max<R: ConvertsTo<M>>(self, limit: R) -> Self where M: NotAReading, V::Number: Float {
        let (limit, length) = (limit.convert_checked(R::LOSSLESS).value(), self.value.magnitude());
        assert!(limit.is_nan() || limit >= num_traits::zero(), "`clamp_length_max` needs a limit that is not negative");
        if length > limit { Self::of(self.value.divided(length).multiplied(limit)) } else { self }
    }

    /// The direction: a plain vector of length one. That of a zero vector is NaN.
    #[inline(always)]
    pub fn normalize(self) -> V where M: NotAReading, V::Number: Float {
        self.value.divided(self.value.magnitude())
    }

    /// The direction, or `None` of a vector that is zero or not finite.
    #[inline]
    pub fn try_normalize(self) -> Option<V> where M: NotAReading, V::Number: Float {
        let length = self.value.magnitude();
        (length.is_finite() && length > num_traits::zero()).then(|| self.value.divided(length))
    }

    #[inline(always)]
    fn in_this_unit<R: ConvertsTo<M>>(other: Vector<R, V>) -> V {
        let () = R::LOSSLESS;
        other.value.__converted_by::<Between<R, M>>()
    }
}
