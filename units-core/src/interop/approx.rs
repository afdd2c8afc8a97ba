//! `approx` 0.5 and 0.7. The right side is converted to the left's unit, and a tolerance is a number in that unit.

pub use approx as v07;
pub use approx_05 as v05;

use crate::measure::Measure;
use crate::measure::converts_to::{ComparesWith, number_beside};
use crate::measure::range::round::Turn;
use crate::number::{Conversion, Number};

#[inline]
pub fn numbers<L: Measure, R: ComparesWith<L>>(left: &L, right: &R) -> (L::Number, L::Number) {
    let (left, right) = (left.value_in_own_unit(), number_beside::<L, R>(*right, R::LOSSLESS_BESIDE));
    if L::__WRAPS { the_shorter_way_apart::<L>(left, right) } else { (left, right) }
}

/// Two numbers as far apart as these are on the circle. Floats keep their size, for the relative comparisons.
fn the_shorter_way_apart<M: Measure>(left: M::Number, right: M::Number) -> (M::Number, M::Number) {
    let gap_to = |other| M::__turned(left, Turn::Apart, other, &Conversion::IDENTITY);
    let (gap, no_gap) = (gap_to(right), gap_to(left));
    let floats = || {
        let size = left.__as_float()?.abs().max(right.__as_float()?.abs());
        Number::__of_float(size).zip(Number::__of_float(size - gap.__as_float()?))
    };
    floats().unwrap_or((gap, no_gap))
}

#[doc(hidden)]
#[macro_export]
macro_rules! __approx {
    ($g:tt $type:ty, $number:ty, $w:tt) => {
        $crate::__approx!(@version v05 $g $type, $number, $w);
        $crate::__approx!(@version v07 $g $type, $number, $w default_relative_epsilon);
    };
    (@version $v:ident [$($g:tt)*] $type:ty, $number:ty, [$($w:tt)*] $($extra:ident)?) => {
        impl<$($g)*, Rhs: $crate::requirements::ComparesWith<Self>> __p::approx::$v::AbsDiffEq<Rhs> for $type
        where Self: __p::PartialEq<Rhs>, $number: __p::approx::$v::AbsDiffEq, $($w)* {
            type Epsilon = <$number as __p::approx::$v::AbsDiffEq>::Epsilon;

            fn default_epsilon() -> Self::Epsilon {
                <$number as __p::approx::$v::AbsDiffEq>::default_epsilon()
            }

            fn abs_diff_eq(&self, other: &Rhs, epsilon: Self::Epsilon) -> bool {
                let (left, right) = __p::approx::numbers(self, other);
                __p::approx::$v::AbsDiffEq::abs_diff_eq(&left, &right, epsilon)
            }
        }

        impl<$($g)*, Rhs: $crate::requirements::ComparesWith<Self>> __p::approx::$v::RelativeEq<Rhs> for $type
        where Self: __p::PartialEq<Rhs>, $number: __p::approx::$v::RelativeEq, $($w)* {
            $(fn $extra() -> Self::Epsilon { <$number as __p::approx::$v::RelativeEq>::$extra() })?

            fn default_max_relative() -> Self::Epsilon {
                <$number as __p::approx::$v::RelativeEq>::default_max_relative()
            }

            fn relative_eq(&self, other: &Rhs, epsilon: Self::Epsilon, max_relative: Self::Epsilon) -> bool {
                let (left, right) = __p::approx::numbers(self, other);
                __p::approx::$v::RelativeEq::relative_eq(&left, &right, epsilon, max_relative)
            }
        }

        impl<$($g)*, Rhs: $crate::requirements::ComparesWith<Self>> __p::approx::$v::UlpsEq<Rhs> for $type
        where Self: __p::PartialEq<Rhs>, $number: __p::approx::$v::UlpsEq, $($w)* {
            fn default_max_ulps() -> u32 {
                <$number as __p::approx::$v::UlpsEq>::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Rhs, epsilon: Self::Epsilon, max_ulps: u32) -> bool {
                let (left, right) = __p::approx::numbers(self, other);
                __p::approx::$v::UlpsEq::ulps_eq(&left, &right, epsilon, max_ulps)
            }
        }
    };
}
