//! The dual numbers of `num-dual`. A conversion is done in their own arithmetic, which carries every derivative.

use core::f64::consts::LN_10;

use num_dual::{Dual, Dual2, Dual3, DualNum, HyperDual, HyperHyperDual};
use num_traits::{Float, NumCast, ToPrimitive, Zero};

use super::smooth::{Smooth, each_function};
use super::{Basic, Conversion, Number};
use crate::data::conversion::{Curve, stepped};

pub trait DualNumber: DualNum + Number {}

fn constant<D: DualNum>(value: f64) -> D {
    D::from(<D::Primitive as NumCast>::from(value).expect("a float takes any `f64`"))
}

fn converted<D: DualNum + Copy>(number: D, conversion: &Conversion) -> D {
    let steps = &conversion.steps;
    let (divides, factor, offset) = match steps.excess {
        0 => (steps.divides, steps.constant.double, steps.offset.double),
        _ => (false, conversion.factor.double, conversion.offset.double),
    };
    let straight = |value: D| stepped!(value, divides, offset != 0.0, constant::<D>(factor), constant::<D>(offset));
    match conversion.curve {
        Curve::Straight => straight(number),
        Curve::Exponential(per_decade) => straight((number * constant::<D>(LN_10 / per_decade)).exp()),
        Curve::Logarithm(per_decade) => straight(number).log10() * constant::<D>(per_decade),
    }
}

/// num-dual's `powd` takes the logarithm of the base, so it serves only above zero.
fn power<D: DualNum + Copy>(base: D, exponent: D) -> D {
    let (size, degree) = (base.re(), exponent.re());
    let zero = D::Primitive::zero();
    if size > zero || size.is_nan() {
        return base.powd(exponent);
    }
    let whole = degree.to_i32().filter(|_| degree.fract().is_zero());
    if !size.is_zero() {
        // The second factor is one, and carries the derivatives by the exponent.
        return whole.map_or_else(|| base.powf(degree), |whole| base.powi(whole))
            * ((exponent - degree) * (-base).ln()).exp();
    }
    match (whole, degree.ceil().to_i32()) {
        (Some(whole @ 0..), _) => base.powi(whole),
        // Its derivatives are zero up to the degree, and the next is infinite. Overflow makes it so, and keeps the zeros.
        (_, Some(next @ 1..)) => base.powi(next) * D::Primitive::max_value() * D::Primitive::max_value(),
        _ if degree > zero => D::zero(),
        _ => base.recip(),
    }
}

macro_rules! duals {
    ($([$($generics:tt)*] $dual:ty;)+) => {$(
        impl<T: DualNum + Copy, $($generics)*> Number for $dual where Self: DualNum + Copy {
            // They have an order and a sign, but no remainder.
            type Abilities = Basic;

            #[inline]
            fn converted(self, conversion: &Conversion) -> Self {
                converted(self, conversion)
            }
        }

        impl<T: DualNum + Copy, $($generics)*> DualNumber for $dual where Self: DualNum + Copy {}
    )+};
}

duals! {
    [] Dual<T>;
    [] Dual2<T>;
    [] Dual3<T>;
    [] HyperDual<T>;
    [] HyperHyperDual<T>;
}

#[cfg(feature = "nalgebra")]
duals! {
    [const N: usize] num_dual::DualSVec<T, N>;
    [const N: usize] num_dual::Dual2SVec<T, N>;
    [const M: usize, const N: usize] num_dual::HyperDualVec<T, nalgebra::Const<M>, nalgebra::Const<N>>;
}

macro_rules! of_dual {
    ($($hidden:ident $function:ident)+) => {$(
        #[inline]
        fn $hidden(self) -> D {
            DualNum::$function(&self)
        }
    )+};
}

#[diagnostic::do_not_recommend]
impl<D: DualNumber> Smooth for D {
    each_function!(of_dual);

    #[inline]
    fn __power(self, exponent: D) -> D {
        power(self, exponent)
    }

    #[inline]
    fn __hypot(self, other: D) -> D {
        (self * self + other * other).sqrt()
    }

    #[inline]
    fn __atan2(self, x: D) -> D {
        let y = self;
        // num-dual goes through `y / x`, which has no derivative on the axis of `y`.
        if y.re().abs() <= x.re().abs() {
            return y.atan2(x);
        }
        let from_the_axis = (x / y).atan();
        D::from(from_the_axis.re()) - from_the_axis + D::from(Float::atan2(y.re(), x.re()))
    }
}
