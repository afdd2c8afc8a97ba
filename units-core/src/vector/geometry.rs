//! Lengths, products and directions, each in its right unit.

use num_traits::{Float, Num};

use super::Vector;
use super::conditions::HasCross;
use super::coordinates::{Array, Coordinates, gaps, zipped};
use crate::measure::Measure;
use crate::measure::converts_to::ConvertsTo;
use crate::measure::formula::{Pow, Times};
use crate::measure::math::between;
use crate::measure::ops::NumberOrRatio;
use crate::measure::routes::Between;
use crate::measure::wording::requirements::{AfterNoReading, NotAReading};
use crate::number::Number;
use crate::number::route::Route;

#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
impl<M: Measure<Number = V::Number>, V: Coordinates> Vector<M, V> {
    /// The Euclidean length.
    #[inline(always)]
    #[must_use]
    pub fn length(self) -> M where M: NotAReading, V::Number: Float {
        M::from_number(self.value_in_own_unit().magnitude())
    }

    /// The square of the length.
    #[inline(always)]
    #[must_use]
    pub fn length_squared(self) -> Pow<M::Plain, 2> where M: NotAReading, V::Number: Num {
        Pow::new(self.value_in_own_unit().dot_product(self.value_in_own_unit()))
    }

    /// The length of the difference, in this unit.
    #[inline(always)]
    #[must_use]
    pub fn distance<R: ConvertsTo<M>>(self, other: Vector<R, V>) -> M::Difference where V::Number: Float {
        let own = self.value_in_own_unit();
        let gap = if Between::<R, M>::SHIFTS {
            gaps::<_, Between<R, M>>(own, other.value_in_own_unit(), Number::difference)
        } else {
            own.minus(Self::in_this_unit(other))
        };
        Measure::from_number(gap.magnitude())
    }

    /// The dot product, in the product of the units.
    #[inline(always)]
    #[must_use]
    pub fn dot<R: Measure>(self, other: Vector<R, V>) -> Times<M::Plain, R::Plain> // For a plain direction: `part_along`.
    where M: NotAReading, AfterNoReading<M, R>: NotAReading, V::Number: Num {
        Times::new(self.value_in_own_unit().dot_product(other.value_in_own_unit()))
    }

    /// The cross product, in the product of the units. For a torque, follow it with `to_with_radians`.
    #[inline(always)]
    #[must_use]
    pub fn cross<R: Measure>(self, other: Vector<R, V>) -> Vector<Times<M::Plain, R::Plain>, V>
    where M: NotAReading, AfterNoReading<M, R>: NotAReading, V::Array: HasCross + Array<Part: Num> {
        Vector::of(self.value_in_own_unit().__crossed(other.value_in_own_unit()))
    }

    /// The point a share `t` of the way to `other`. It is `self` at 0 and `other` at 1, exactly.
    #[inline(always)]
    #[must_use]
    pub fn lerp<R: ConvertsTo<M>>(self, other: Vector<R, V>, t: impl NumberOrRatio<V::Number>) -> Self where V::Number: Float {
        let t = t.as_number();
        Self::of(zipped(self.value_in_own_unit(), Self::in_this_unit(other), |start, end| between(start, end, t)))
    }

    /// The same direction, with a length of at most `limit`.
    ///
    /// # Panics
    ///
    /// If the limit is negative.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn clamp_length_max<R: ConvertsTo<M>>(self, limit: R) -> Self where M: NotAReading, V::Number: Float {
        let (limit, length) = (limit.convert_checked(R::LOSSLESS).value_in_own_unit(), self.value_in_own_unit().magnitude());
        assert!(limit.is_nan() || limit >= num_traits::zero(), "`clamp_length_max` needs a limit that is not negative");
        if length > limit { Self::of(self.normalize().multiplied(limit)) } else { self }
    }

    /// The direction: a plain vector of length one. That of a zero vector is NaN.
    #[inline(always)]
    #[must_use]
    pub fn normalize(self) -> V where M: NotAReading, V::Number: Float {
        self.value_in_own_unit().__direction()
    }

    /// The direction, or `None` of a vector that is zero or not finite.
    #[inline]
    #[must_use]
    pub fn try_normalize(self) -> Option<V> where M: NotAReading, V::Number: Float {
        Some(self.normalize()).filter(|direction| direction.to_array().into_iter().all(Float::is_finite))
    }

    #[inline(always)]
    fn in_this_unit<R: ConvertsTo<M>>(other: Vector<R, V>) -> V {
        let () = R::LOSSLESS;
        other.value_in_own_unit().__converted_by::<Between<R, M>>()
    }
}
