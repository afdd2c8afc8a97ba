//! The functions that give an angle.

use units_core::__private::num_traits::Num;

use crate::number::{BesideSmooth, NumberVia, Smooth, Via};
use crate::requirements::NotAReading;
use crate::{ConvertsTo, Radian};

/// The angle with this sine, from −90° to 90°.
#[inline]
pub fn asin<T: Via>(sine: impl NumberVia<T>) -> Radian<T::Number> {
    Radian::new(sine.__itself().__asin())
}

/// The angle with this cosine, from 0° to 180°.
#[inline]
pub fn acos<T: Via>(cosine: impl NumberVia<T>) -> Radian<T::Number> {
    Radian::new(cosine.__itself().__acos())
}

/// The angle with this tangent, from −90° to 90°.
#[inline]
pub fn atan<T: Via>(tangent: impl NumberVia<T>) -> Radian<T::Number> {
    Radian::new(tangent.__itself().__atan())
}

/// The angle with this cosecant, from −90° to 90°.
#[inline]
pub fn acsc<T: Via>(cosecant: impl NumberVia<T>) -> Radian<T::Number> {
    Radian::new(recip(cosecant.__itself()).__asin())
}

/// The angle with this secant, from 0° to 180°.
#[inline]
pub fn asec<T: Via>(secant: impl NumberVia<T>) -> Radian<T::Number> {
    Radian::new(recip(secant.__itself()).__acos())
}

/// The angle with this cotangent, from −90° to 90°: the `atan` of its reciprocal.
#[inline]
pub fn acot<T: Via>(cotangent: impl NumberVia<T>) -> Radian<T::Number> {
    Radian::new(recip(cotangent.__itself()).__atan())
}

/// The direction of the point (`x`, `y`), from −180° to 180°. The two may be in different units.
#[inline]
pub fn atan2<Y: NotAReading, X>(y: Y, x: impl ConvertsTo<Y> + BesideSmooth<Y::Number, X>) -> Radian<Y::Number> {
    Radian::new(x.atan2_beside(y.value(), x.convert().value()))
}

#[inline]
pub(crate) fn recip<T: Num>(number: T) -> T {
    T::one() / number
}
