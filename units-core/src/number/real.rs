//! `f32` or `f64`, as one bound.

use core::fmt::{Debug, Display, LowerExp, UpperExp};
use core::iter::Sum;

use num_traits::float::{FloatCore, TotalOrder};
use num_traits::{AsPrimitive, ConstZero, Euclid, Float, FloatConst, FromPrimitive, MulAdd, NumAssign};

use super::{FromExact, Number, Primitive, Round, Signed, Smooth};

/// `f32` or `f64`. With it a function over `Meter<T>` has every operator and method.
///
/// ```
/// # use units_si::prelude::*;
/// use units_si::bounds::Real;
///
/// fn fall<T: Real>(time: Second<T>) -> Meter<T> {
///     (MeterPerSecondSquared::new(T::of(9.8)) * time.squared() / T::of(2.0)).to()
/// }
/// assert_eq!(fall(Second::new(1_f32)).value, 4.9);
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not known to be `f32` or `f64`", label = "expected a `Real`")]
pub trait Real:
    Number<Abilities = Signed>
    + Primitive
    + Round
    + Smooth
    + FromExact
    + Float
    + FloatConst
    + SpecialValues
    + Fused
    + num_traits::Signed
    + NumAssign
    + Euclid
    + TotalOrder
    + ConstZero
    + FromPrimitive
    + AsPrimitive<f32>
    + AsPrimitive<f64>
    + Sum
    + Default
    + Debug
    + Display
    + LowerExp
    + UpperExp
    + Send
    + Sync
{
    /// The nearest number to a constant.
    fn of(value: f64) -> Self;
}

impl Real for f32 {
    #[inline(always)]
    fn of(value: f64) -> Self {
        value as f32
    }
}

impl Real for f64 {
    #[inline(always)]
    fn of(value: f64) -> Self {
        value
    }
}

// `Real` has these two in place of `FloatCore` and `MulAdd`, whose methods would be ambiguous with those of `Float`.

/// A number with NaN, infinities and a sign bit: any `FloatCore`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a float",
    label = "this needs `f32`, `f64` or a `Real`"
)]
pub trait SpecialValues: Copy {
    #[doc(hidden)]
    type Same: FloatCore;
    #[doc(hidden)]
    fn as_core(self) -> Self::Same;
    #[doc(hidden)]
    fn of_core(number: Self::Same) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: FloatCore> SpecialValues for T {
    type Same = T;

    #[inline(always)]
    fn as_core(self) -> T {
        self
    }

    #[inline(always)]
    fn of_core(number: T) -> T {
        number
    }
}

/// A number that multiplies and adds in one step: any `MulAdd`.
pub trait Fused {
    #[doc(hidden)]
    fn fused(self, factor: Self, addend: Self) -> Self;
}

impl<T: MulAdd<Output = T>> Fused for T {
    #[inline(always)]
    fn fused(self, factor: T, addend: T) -> T {
        self.mul_add(factor, addend)
    }
}
