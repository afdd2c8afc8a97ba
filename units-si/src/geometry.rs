//! The geometry of a [`Vector`], and the frames that vectors are in. The methods are in the prelude.
//!
//! ```
//! use units_si::{Vector, prelude::*};
//!
//! let velocity: Vector<MeterPerSecond, _> = Vector::new([3.0, -4.0]);
//! let up = [0.0, 1.0];
//!
//! assert_eq!(velocity.part_along(up), MeterPerSecond(-4.0));
//! assert_eq!(velocity.reflect(up).value, [3.0, 4.0]);
//! ```

use units_core::__private::num_traits::{Float, Num, Signed};
use units_core::__private::{Array, Between, HasParts, IsPlanar, Route, unit_or_zero};
#[cfg(feature = "nalgebra")]
pub use units_core::geometry::Determinant;
pub use units_core::geometry::{Extends, Framed, HasFrame, Rotates, Rotation, Rotor, Truncates};

use crate::math::OrderOps;
use crate::number::Smooth;
use crate::requirements::{AfterNoReading, NotAReading};
use crate::{Angle, AngleOps, ConvertsTo, Coordinates, Measure, Number, Radian, Times, Vector};

/// Directions, parts and frames of a [`Vector`].
///
/// A *direction* is a plain vector, such as [`Vector::normalize`] gives. That of a vector in a frame is in that frame.
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait GeometryOps<M: Measure<Number = V::Number>, V: Coordinates>: Into<Vector<M, V>> {
    /// The direction, or a zero vector where it has none because it is zero or not finite.
    #[inline]
    #[must_use]
    fn normalize_or_zero(self) -> V where M: NotAReading, V::Number: Float {
        self.into().try_normalize().unwrap_or(Vector::<M, V>::zero().value_in_own_unit())
    }

    /// How far it reaches in a direction, which may have any length. Along a zero vector that is zero.
    #[inline(always)]
    #[must_use]
    fn part_along(self, direction: V) -> M where M: NotAReading, V::Number: Float {
        M::from_number(self.into().value_in_own_unit().dot_product(unit_or_zero(direction)))
    }

    /// Its shadow on the line through `direction`, which may have any length. On a zero vector that is zero.
    #[inline]
    #[must_use]
    fn project_onto(self, direction: V) -> Vector<M, V> where M: NotAReading, V::Number: Float {
        Vector::new(projection(self.into().value_in_own_unit(), direction))
    }

    /// Its mirror image in the surface with this normal, which may have any length. A zero normal changes nothing.
    #[inline]
    #[must_use]
    fn reflect(self, normal: V) -> Vector<M, V> where M: NotAReading, V::Number: Float {
        let own = self.into().value_in_own_unit();
        let across = projection(own, normal);
        Vector::new(own.minus(across).minus(across))
    }

    /// The same vector with another first part.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    fn with_x<R: ConvertsTo<M>>(self, x: R) -> Vector<M, V> where V::Array: HasParts<1> { with_part(self.into(), 0, x.convert_checked(R::LOSSLESS)) }

    /// The same vector with another second part.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    fn with_y<R: ConvertsTo<M>>(self, y: R) -> Vector<M, V> where V::Array: HasParts<2> { with_part(self.into(), 1, y.convert_checked(R::LOSSLESS)) }

    /// The same vector with another third part.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    fn with_z<R: ConvertsTo<M>>(self, z: R) -> Vector<M, V> where V::Array: HasParts<3> { with_part(self.into(), 2, z.convert_checked(R::LOSSLESS)) }

    /// The lesser of each pair of parts, in this unit. Beside a NaN an array gives the other part, and glam either.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    fn min<R: ConvertsTo<M> + Measure<Number = V::Number>>(self, other: Vector<R, V>) -> Vector<M, V> where V::Number: PartialOrd {
        picked(self.into(), other, V::__least, OrderOps::min)
    }

    /// The greater of each pair of parts, in this unit. A NaN counts as in [`min`](Self::min).
    #[inline(always)]
    #[track_caller]
    #[must_use]
    fn max<R: ConvertsTo<M> + Measure<Number = V::Number>>(self, other: Vector<R, V>) -> Vector<M, V> where V::Number: PartialOrd {
        picked(self.into(), other, V::__greatest, OrderOps::max)
    }

    /// Each part without its sign.
    #[inline(always)]
    #[must_use]
    fn abs(self) -> Vector<M, V> where M: NotAReading, V::Number: Signed {
        Vector::new(self.into().value_in_own_unit().__sizes())
    }

    /// The vector with one more part at its end, as from a plane into space.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    fn extend<R: ConvertsTo<M>>(self, last: R) -> Vector<M, V::Longer> where V: Extends {
        Vector::new(self.into().value_in_own_unit().__extended(last.convert_checked(R::LOSSLESS).value_in_own_unit()))
    }

    /// The vector without its last part.
    #[inline(always)]
    #[must_use]
    fn truncate(self) -> Vector<M, V::Shorter> where V: Truncates {
        Vector::new(self.into().value_in_own_unit().__truncated())
    }

    /// The angle to a vector of any quantity. It is NaN if either is zero.
    ///
    /// In a plane it has a sign, and is the angle for [`rotated`](Self::rotated). In space it is 0 to 180°.
    #[inline]
    #[must_use]
    fn angle_to<R: Measure>(self, other: Vector<R, V>) -> Radian<V::Number> where M: NotAReading, AfterNoReading<M, R>: NotAReading, V::Number: Float {
        let (own, other) = (self.into().normalize(), other.value_in_own_unit().__direction());
        Radian::new(if V::Array::LENGTH == 2 {
            perp_dot(own, other).atan2(own.dot_product(other))
        } else {
            // Kahan's formula. The arc cosine of the dot product would lose half its digits near 0 and 180°.
            let half = own.minus(other).magnitude().atan2(own.plus(other).magnitude());
            half + half
        })
    }

    /// The cross product in a plane, `x₁y₂ − y₁x₂`, in the product of the units.
    #[inline(always)]
    #[must_use]
    fn perp_dot<R: Measure>(self, other: Vector<R, V>) -> Times<M::Plain, R::Plain> where M: NotAReading, AfterNoReading<M, R>: NotAReading, V::Array: IsPlanar, V::Number: Num {
        Times::new(perp_dot(self.into().value_in_own_unit(), other.value_in_own_unit()))
    }

    /// The vector turned in its plane, from the first axis towards the second. A right angle in degrees is exact.
    #[inline]
    #[must_use]
    fn rotated<A: Angle<V::Number>>(self, angle: A) -> Vector<M, V> where M: NotAReading, V::Array: IsPlanar, V::Number: Smooth {
        let ((sine, cosine), [x, y]) = (angle.sin_cos(), pair(self.into().value_in_own_unit()));
        let turned = [x * cosine - y * sine, x * sine + y * cosine];
        Vector::new(V::from_array(Array::from_fn(|index| turned[index])))
    }

    /// Says which frame it is in. From then on it meets only vectors of that frame, and a [`Rotation`] leads to another.
    #[inline(always)]
    #[must_use]
    fn in_frame<Frame>(self) -> Vector<M, Framed<Frame, V>> {
        const { assert!(!V::__HAS_FRAME, "this vector is in a frame already; multiply a `Rotation` by it, or call `without_frame` first") };
        Vector::new(Framed::new(self.into().value_in_own_unit()))
    }

    /// The same numbers in no frame, for code that knows of none.
    #[inline(always)]
    #[must_use]
    fn without_frame(self) -> Vector<M, V::Plain> where V: HasFrame {
        Vector::new(self.into().value_in_own_unit().__plain())
    }
}

impl<M: Measure<Number = V::Number>, V: Coordinates> GeometryOps<M, V> for Vector<M, V> {}

/// Across units only each winner is converted, so an integer that loses cannot overflow.
#[inline(always)]
#[track_caller]
fn picked<M: Measure<Number = V::Number>, R: ConvertsTo<M, Number = V::Number>, V: Coordinates>(
    own: Vector<M, V>,
    other: Vector<R, V>,
    in_one_unit: impl Fn(V, V) -> V,
    of_two_parts: impl Fn(&M, R) -> M,
) -> Vector<M, V> {
    let (own, other) = (own.value_in_own_unit(), other.value_in_own_unit());
    if Between::<R, M>::IS_IDENTITY {
        return Vector::new(in_one_unit(own, other));
    }
    let (own, other) = (own.to_array(), other.to_array());
    let part = |index: usize| of_two_parts(&M::from_number(own.as_ref()[index]), R::from_number(other.as_ref()[index]));
    Vector::new(V::from_array(Array::from_fn(|index| part(index).value_in_own_unit())))
}

#[inline]
fn projection<V: Coordinates<Number: Float>>(vector: V, line: V) -> V {
    let (square, product) = (line.dot_product(line), vector.dot_product(line));
    let share = product / square;
    if square.is_normal() && product.is_normal() && share.is_normal() {
        return line.multiplied(share);
    }
    // One of the three may have left the float's range.
    let line = unit_or_zero(line);
    line.multiplied(vector.dot_product(line))
}

#[inline(always)]
fn with_part<M: Measure<Number = V::Number>, V: Coordinates>(
    vector: Vector<M, V>,
    place: usize,
    part: M,
) -> Vector<M, V> {
    let parts = vector.value_in_own_unit().to_array();
    Vector::new(V::from_array(Array::from_fn(|index| {
        if index == place { part.value_in_own_unit() } else { parts.as_ref()[index] }
    })))
}

#[inline(always)]
fn pair<V: Coordinates>(vector: V) -> [V::Number; 2] {
    let parts = vector.to_array();
    [parts.as_ref()[0], parts.as_ref()[1]]
}

/// By way of the cross product, so that with integers only the result has to fit.
#[inline(always)]
fn perp_dot<T: Number + Num, V: Coordinates<Number = T>>(left: V, right: V) -> T {
    let in_space = |[x, y]: [T; 2]| [x, y, T::zero()];
    in_space(pair(left)).cross(in_space(pair(right)))[2]
}
