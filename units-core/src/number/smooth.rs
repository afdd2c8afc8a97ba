//! The numbers that have roots, logarithms and trigonometry: floats, and dual numbers.

use core::ops::Neg;

use num_traits::{Float, Num};

use super::Number;
use super::route::Route;

/// Calls a macro with the functions of one number: each with the name that it has here, which clashes with no other.
macro_rules! each_function {
    ($callback:ident) => {
        $callback! {
            __sqrt sqrt __cbrt cbrt __exp exp __exp2 exp2 __ln ln __log2 log2 __log10 log10
            __sin sin __cos cos __tan tan __asin asin __acos acos __atan atan
            __sinh sinh __cosh cosh __tanh tanh __asinh asinh __acosh acosh __atanh atanh
        }
    };
}

#[cfg(feature = "num-dual")]
pub(super) use each_function;

macro_rules! declare {
    ($($hidden:ident $function:ident)+) => {$(
        #[doc(hidden)]
        fn $hidden(self) -> Self;
    )+};
}

/// A number with roots, logarithms and trigonometry: `f32`, `f64`, and with their features a `TwoFloat` or a dual number.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no roots, logarithms or trigonometry",
    label = "this needs a float: `.cast()` the measure, or bound its number by `Real`"
)]
pub trait Smooth: Number + Num + Neg<Output = Self> {
    each_function!(declare);

    #[doc(hidden)]
    fn __power(self, exponent: Self) -> Self;

    #[doc(hidden)]
    fn __hypot(self, other: Self) -> Self;

    #[doc(hidden)]
    fn __atan2(self, x: Self) -> Self;

    /// An angle as 0 to 3 quarter turns and a rest in its own unit. `Turn` leads from a turn to that unit.
    #[doc(hidden)]
    #[inline(always)]
    fn __quarters<Turn: Route>(self) -> (u8, Self) {
        (0, self)
    }
}

macro_rules! of_float {
    ($($hidden:ident $function:ident)+) => {$(
        #[inline(always)]
        fn $hidden(self) -> Self {
            Float::$function(self)
        }
    )+};
}

// One impl for every `Float` would overlap that of the dual numbers, which may become floats one day.
macro_rules! floats {
    ($($float:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl Smooth for $float {
            each_function!(of_float);

            #[inline(always)]
            fn __power(self, exponent: Self) -> Self {
                Float::powf(self, exponent)
            }

            #[inline(always)]
            fn __hypot(self, other: Self) -> Self {
                Float::hypot(self, other)
            }

            #[inline(always)]
            fn __atan2(self, x: Self) -> Self {
                Float::atan2(self, x)
            }

            #[inline(always)]
            fn __quarters<Turn: Route>(self) -> (u8, Self) {
                quarters::<Self, Turn>(self)
            }
        }
    )+};
}

floats!(f32, f64);
#[cfg(feature = "twofloat")]
floats!(twofloat::TwoFloat);

#[inline]
fn quarters<T: Number + Float, Turn: Route>(angle: T) -> (u8, T) {
    // A unit that does not divide the turn is all rest.
    if const { Turn::CONVERSION.as_integers().is_none() } {
        return (0, angle);
    }
    let (turn, two) = (T::one().converted_by::<Turn>(), T::one() + T::one());
    let (within_turn, quarter) = (angle % turn, turn / (two * two));
    let quarters = (within_turn / quarter).round();
    let rest = if quarters.is_zero() { within_turn } else { within_turn - quarters * quarter };
    (quarters.to_i8().unwrap_or(0).rem_euclid(4) as u8, rest)
}
