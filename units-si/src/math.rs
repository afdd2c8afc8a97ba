//! Functions on measures, and the traits that hold their methods.
//!
//! ```
//! use units_si::{math, prelude::*};
//!
//! assert!(math::asin(0.5_f64).approx_eq(Degree(30.0)));
//! assert!(math::atan2(Meter(1.0), Centimeter(100.0)).approx_eq(Degree(45.0)));
//! ```

use units_core::__private::num_traits::Float;
pub use units_core::math::{
    CastOps, CheckedOps, Limit, MeasureOrReference, Multiplicative, OrderOps, PowerOps, RatioOps, RoundingOps, SignOps,
    TaylorTerms, VectorOps, ZeroOps, cross, dot, mean, norm, taylor_horner, taylor_horner_integral,
};

use crate::requirements::NotAReading;
use crate::{ConvertsTo, Number, Radian};

/// The angle with this sine, from −90° to 90°.
#[inline]
pub fn asin<T: Number + Float>(sine: T) -> Radian<T> {
    Radian::new(sine.asin())
}

/// The angle with this cosine, from 0° to 180°.
#[inline]
pub fn acos<T: Number + Float>(cosine: T) -> Radian<T> {
    Radian::new(cosine.acos())
}

/// The angle with this tangent, from −90° to 90°.
#[inline]
pub fn atan<T: Number + Float>(tangent: T) -> Radian<T> {
    Radian::new(tangent.atan())
}

/// The angle with this cosecant, from −90° to 90°.
#[inline]
pub fn acsc<T: Number + Float>(cosecant: T) -> Radian<T> {
    asin(cosecant.recip())
}

/// The angle with this secant, from 0° to 180°.
#[inline]
pub fn asec<T: Number + Float>(secant: T) -> Radian<T> {
    acos(secant.recip())
}

/// The angle with this cotangent, from −90° to 90°: the `atan` of its reciprocal.
#[inline]
pub fn acot<T: Number + Float>(cotangent: T) -> Radian<T> {
    atan(cotangent.recip())
}

/// The direction of the point (`x`, `y`), from −180° to 180°. The two may be in different units.
#[inline]
pub fn atan2<Y: NotAReading<Number: Float>, X: ConvertsTo<Y>>(y: Y, x: X) -> Radian<Y::Number> {
    Radian::new(y.value().atan2(x.convert().value()))
}
