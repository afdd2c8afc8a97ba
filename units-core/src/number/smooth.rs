//! The numbers that have roots, logarithms and trigonometry: floats, and dual numbers.
//!
//! An impl for dual numbers would overlap the one for every `Float`, which they may become one day. So the trait has a
//! parameter that tells the two apart, and that rustc infers.

use core::ops::Neg;

use num_traits::{Float, Num};

use super::Number;
use super::route::Route;

macro_rules! declare {
    ($($hidden:ident $function:ident)+) => {$(
        #[doc(hidden)]
        fn $hidden(self) -> Self;
    )+};
}

/// Calls a macro with the functions of one number: each with the name that it has here, which clashes with no other.
macro_rules! each_function {
    ($callback:ident) => {
        $callback! {
            __sqrt sqrt __cbrt cbrt __exp exp __exp2 exp2 __ln ln __log2 log2 __log10 log10 __sin sin __cos cos __tan tan
            __asin asin __acos acos __atan atan __sinh sinh __cosh cosh __tanh tanh __asinh asinh __acosh acosh __atanh atanh
        }
    };
}
#[cfg(feature = "num-dual")]
pub(super) use each_function;

/// A number with roots, logarithms and trigonometry: any `Float`, or with the feature `num-dual` a dual number.
///
/// Rustc infers `Via`, which for a float is the float itself.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no roots, logarithms or trigonometry",
    label = "this needs a float: `.cast()` the measure, or bound its number by `Real`"
)]
pub trait Smooth<Via>: Number + Num + Neg<Output = Self> {
    each_function!(declare);
    #[doc(hidden)]
    fn __power(self, exponent: Self) -> Self;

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
        fn $hidden(self) -> T {
            self.$function()
        }
    )+};
}

#[diagnostic::do_not_recommend]
impl<T: Number + Float> Smooth<T> for T {
    each_function!(of_float);

    #[inline(always)]
    fn __power(self, exponent: T) -> T {
        self.powf(exponent)
    }

    #[inline]
    fn __quarters<Turn: Route>(self) -> (u8, T) {
        // A unit that does not divide the turn is all rest.
        if const { Turn::CONVERSION.as_integers().is_none() } {
            return (0, self);
        }
        let (turn, two) = (T::one().converted_by::<Turn>(), T::one() + T::one());
        let (within_turn, quarter) = (self % turn, turn / (two * two));
        let quarters = (within_turn / quarter).round();
        let rest = if quarters.is_zero() { within_turn } else { within_turn - quarters * quarter };
        (quarters.to_i8().unwrap_or(0).rem_euclid(4) as u8, rest)
    }
}

/// The number that a `Via` of [`Smooth`] stands for.
pub trait Via: Sized {
    /// That number.
    type Number: Smooth<Self>;
}

#[diagnostic::do_not_recommend]
impl<T: Number + Float> Via for T {
    type Number = T;
}

/// It is the number that `V` stands for. Rustc infers `V` from it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no trigonometry",
    label = "expected a float; for a ratio, pass its `.ratio()`",
    note = "`use units_si::math::ArcOps` gives a ratio the methods `asin`, `acos` and `atan`"
)]
pub trait NumberVia<V: Via>:
    Smooth<V> + Names<(), Named = ()> + Names<(), Named: Identity<Self, Is = V::Number>>
{
    #[doc(hidden)]
    fn __itself(self) -> V::Number;
}

#[diagnostic::do_not_recommend]
impl<V: Via<Number = T>, T: Smooth<V>> NumberVia<V> for T {
    #[inline(always)]
    fn __itself(self) -> T {
        self
    }
}

/// Gives `T` a name, so that a supertrait can put a bound on it.
#[doc(hidden)]
pub trait Names<T> {
    type Named;
}

impl<Subject: ?Sized, T> Names<T> for Subject {
    type Named = T;
}

#[doc(hidden)]
pub trait Identity<T> {
    type Is;
}

impl<T> Identity<T> for () {
    type Is = T;
}

/// It is `T`. Under a bound `T: NumberVia<V>` it is `V::Number`, which generic code cannot see to be the same.
pub type Itself<T> = <() as Identity<T>>::Is;

/// It is the [`Via`] of the number `T`.
pub trait ViaOf<T>: Via + Names<T, Named = T> + Names<T, Named: NumberVia<Self>> {}

impl<V: Via, T: NumberVia<V>> ViaOf<T> for V {}

/// It is `T`, and makes rustc work out `V` from that.
///
/// An argument of the type `Inferred<T, impl ViaOf<T>>` is a plain `T`. So rustc can infer it from a function's result,
/// and `T` stays the only parameter that a turbofish names.
pub type Inferred<T, V> = <() as Infers<T, V>>::Is;

#[doc(hidden)]
pub trait Infers<T, V> {
    type Is;
}

impl<T: NumberVia<V>, V: Via> Infers<T, V> for () {
    type Is = T;
}

/// A second operand, beside a measure that holds the [`Smooth`] number `N`. For a float, `Key` is the operand's type.
#[diagnostic::on_unimplemented(
    message = "`{N}` has no roots, logarithms or trigonometry",
    label = "this needs a float: `.cast()` the measure, or bound its number by `Real`"
)]
pub trait BesideSmooth<N, Key> {
    #[doc(hidden)]
    fn hypot_beside(self, own: N, other: N) -> N;
    #[doc(hidden)]
    fn atan2_beside(self, y: N, x: N) -> N;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<N: Float, Other: Copy> BesideSmooth<N, Other> for Other {
    #[inline(always)]
    fn hypot_beside(self, own: N, other: N) -> N {
        own.hypot(other)
    }

    #[inline(always)]
    fn atan2_beside(self, y: N, x: N) -> N {
        y.atan2(x)
    }
}
