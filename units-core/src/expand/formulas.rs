//! The operators and standard traits of formulas, from the macros that give units theirs.

#![allow(unsafe_code, reason = "`Operand` for a reference, and bytemuck's marker traits")]

use crate::__private as __p;
use crate::calculate::stand_ins::{ByBound, ReadingByBound};
use crate::measure::Measure;
use crate::measure::formula::{Common, DeltaOf, Per, Pow, Root, Times};
use crate::measure::typelevel::factors::Divisible;
use crate::measure::typelevel::integer::{Constant, IntegerOf, Tabulated};
use crate::measure::typelevel::kind::ExponentsOf;

/// The first parameter must be `A`, and the conditions those of the formula's `Measure` impl.
#[doc(hidden)]
#[macro_export]
macro_rules! __formula_impls {
    ($g:tt $type:ty, $w:tt) => {
        __p::__with_bytemuck! { $crate::__bytemuck!($g $type, A::Number); }
        $crate::__linear_impls!($g $type, A::Number, $w);
        $crate::__formula_impls!(@own $g $type);
    };
    (@own [$($g:tt)*] $type:ty) => {
        impl<$($g)*> $crate::math::ZeroOps for $type where A::Number: __p::ConstZero {
            const ZERO: Self = Self::new(__p::ConstZero::ZERO);
        }

        $crate::__into_floats!([$($g)*] $type);

        // It takes named units. For another formula it would overlap `From<T> for T`, so there it says to write `to`.
        impl<Rhs, $($g)*> __p::From<Rhs> for $type
        where
            (Rhs, Self): $crate::requirements::Distinct<Rhs, Self>,
            __p::Distinguished<Rhs, Self>: $crate::requirements::Takes<Rhs, Target = Self>,
        {
            #[inline(always)]
            #[track_caller]
            fn from(source: Rhs) -> Self {
                use $crate::requirements::Takes;
                __p::Distinguished::<Rhs, Self>::convert(source, __p::Distinguished::<Rhs, Self>::LOSSLESS)
            }
        }
    };
}

/// `f64::from`, for a type that may cancel.
#[doc(hidden)]
#[macro_export]
macro_rules! __into_floats {
    ($g:tt $type:ty) => {
        $crate::__into_floats!($g $type, f32);
        $crate::__into_floats!($g $type, f64);
    };
    ([$($g:tt)*] $type:ty, $float:ty) => {
        impl<$($g)*> __p::From<$type> for $float where $type: $crate::requirements::IsRatio<Number = $float> {
            #[inline(always)]
            fn from(ratio: $type) -> $float { $crate::Measure::ratio(ratio) }
        }
    };
}

__formula_impls!([A: Measure, B: Measure] Times<A, B>, []);
__formula_impls!([A: Measure, B: Measure] Per<A, B>, []);
__formula_impls!([A: Measure, B: Measure] Common<A, B>, []);
__formula_impls!([A: Measure] DeltaOf<A>, []);
__formula_impls!([A: Measure, const P: i32] Pow<A, P>, [Constant<P>: Tabulated]);
__formula_impls!([A: Measure, const D: i32] Root<A, D>, [Constant<D>: Tabulated, ExponentsOf<A>: Divisible<IntegerOf<D>>]);

crate::__meets_numbers!([A: Measure, B: Measure] Times<A, B>);
crate::__meets_numbers!([A: Measure, B: Measure] Per<A, B>);
crate::__meets_numbers!([A: Measure, const P: i32] Pow<A, P>);
crate::__meets_numbers!([A: Measure, const D: i32] Root<A, D>);

// The stand-ins of `calculate!` need only its operators.
crate::__linear_operators!([A: Measure] ByBound<A>, Rhs::LOSSLESS);
crate::__no_products!(ReadingByBound, MultipliesReading);
crate::__borrowed_operand!([A: Measure] ByBound<A>);
crate::__borrowed_operand!([A: Measure] ReadingByBound<A>);
