//! The operators and standard traits of formulas, from the macros that give units theirs.

#![cfg_attr(feature = "bytemuck", allow(unsafe_code, reason = "bytemuck's marker traits"))]

use crate::__private as __p;
use crate::types::formula::{Common, Per, Pow, Root, Times};
use crate::types::measure::Measure;
use crate::types::typelevel::factors::Divisible;
use crate::types::typelevel::integer::{Constant, IntegerOf, Tabulated};
use crate::types::typelevel::kind::ExponentsOf;

/// The first parameter must be `A`, and the conditions those of the formula's `Measure` impl.
#[doc(hidden)]
#[macro_export]
macro_rules! __formula_impls {
    ($g:tt $type:ty, $w:tt) => {
        __p::__with_bytemuck! { $crate::__bytemuck!($g $type, A::Number); }
        $crate::__standard_traits!($g $type, A::Number, $w);
        $crate::__linear_operators!($g $type, Rhs::LOSSLESS);
        $crate::__zero!($g $type, A::Number, $w);
        $crate::__for_each_number!(__measure_on_the_right ($g $type, $type, $w));
    };
}

__formula_impls!([A: Measure, B: Measure] Times<A, B>, []);
__formula_impls!([A: Measure, B: Measure] Per<A, B>, []);
__formula_impls!([A: Measure, B: Measure] Common<A, B>, []);
__formula_impls!([A: Measure, const P: i32] Pow<A, P>, [Constant<P>: Tabulated]);
__formula_impls!([A: Measure, const D: i32] Root<A, D>, [Constant<D>: Tabulated, ExponentsOf<A>: Divisible<IntegerOf<D>>]);
