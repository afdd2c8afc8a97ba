//! The functions that give an angle.

use units_core::__private::num_traits::Num;

use crate::math::{MeasureOrReference, NumberOrRatio};
use crate::number::Smooth;
use crate::requirements::{IsRatio, NotAReading};
use crate::{ConvertsTo, Measure, Radian};

/// The angle with this sine, from −90° to 90°.
#[inline]
#[must_use]
pub fn asin<T: Smooth>(sine: impl NumberOrRatio<T>) -> Radian<T> {
    Radian::new(sine.as_number().__asin())
}

/// The angle with this cosine, from 0° to 180°.
#[inline]
#[must_use]
pub fn acos<T: Smooth>(cosine: impl NumberOrRatio<T>) -> Radian<T> {
    Radian::new(cosine.as_number().__acos())
}

/// The angle with this tangent, from −90° to 90°.
#[inline]
#[must_use]
pub fn atan<T: Smooth>(tangent: impl NumberOrRatio<T>) -> Radian<T> {
    Radian::new(tangent.as_number().__atan())
}

/// The angle with this cosecant, from −90° to 90°.
#[inline]
#[must_use]
pub fn acsc<T: Smooth>(cosecant: impl NumberOrRatio<T>) -> Radian<T> {
    Radian::new(recip(cosecant.as_number()).__asin())
}

/// The angle with this secant, from 0° to 180°.
#[inline]
#[must_use]
pub fn asec<T: Smooth>(secant: impl NumberOrRatio<T>) -> Radian<T> {
    Radian::new(recip(secant.as_number()).__acos())
}

/// The angle with this cotangent, from −90° to 90°: the `atan` of its reciprocal.
#[inline]
#[must_use]
pub fn acot<T: Smooth>(cotangent: impl NumberOrRatio<T>) -> Radian<T> {
    Radian::new(recip(cotangent.as_number()).__atan())
}

/// The inverse functions of trigonometry, as methods of a ratio. Each applies the ratio's scale first.
///
/// ```
/// use units_si::prelude::*;
///
/// assert_eq!(format!("{:.1}", Percent(30.0).atan().to::<Degree>()), "16.7°");
/// assert!((Centimeter(50.0) / Meter(1.0)).asin().approx_eq(Degree(30.0)));
/// ```
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait ArcOps: Measure {
    /// See [`asin`].
    #[inline]
    #[must_use]
    fn asin(self) -> Radian<Self::Number> where Self: IsRatio, Self::Number: Smooth { asin(self.ratio()) }

    /// See [`acos`].
    #[inline]
    #[must_use]
    fn acos(self) -> Radian<Self::Number> where Self: IsRatio, Self::Number: Smooth { acos(self.ratio()) }

    /// See [`atan`].
    #[inline]
    #[must_use]
    fn atan(self) -> Radian<Self::Number> where Self: IsRatio, Self::Number: Smooth { atan(self.ratio()) }

    /// See [`acsc`].
    #[inline]
    #[must_use]
    fn acsc(self) -> Radian<Self::Number> where Self: IsRatio, Self::Number: Smooth { acsc(self.ratio()) }

    /// See [`asec`].
    #[inline]
    #[must_use]
    fn asec(self) -> Radian<Self::Number> where Self: IsRatio, Self::Number: Smooth { asec(self.ratio()) }

    /// See [`acot`].
    #[inline]
    #[must_use]
    fn acot(self) -> Radian<Self::Number> where Self: IsRatio, Self::Number: Smooth { acot(self.ratio()) }
}

impl<M: Measure> ArcOps for M {}

/// The direction of the point (`x`, `y`), from −180° to 180°. The two may be in different units, or be bare numbers.
#[inline]
pub fn atan2<Y, X>(y: Y, x: X) -> Radian<<Y::Measure as Measure>::Number>
where
    Y: MeasureOrReference<Measure: NotAReading<Number: Smooth>>,
    X: MeasureOrReference<Measure: ConvertsTo<Y::Measure>>,
{
    Radian::new(y.into_number().__atan2(X::Measure::from_number(x.into_number()).convert().value_in_own_unit()))
}

#[inline]
pub(crate) fn recip<T: Num>(number: T) -> T {
    T::one() / number
}
