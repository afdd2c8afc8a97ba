//! The warning for an integer formula that has dropped a remainder before it is converted.
//!
//! A method of a type comes before that of a trait, wherever the conditions of its impl may hold. So these deprecated
//! methods stand in for the traits' own on just those formulas.

use crate::exact::Rounding;
use crate::number::ConversionError;
use crate::number::Round;
use crate::types::converts_to::ConvertsTo;
use crate::types::formula::{Common, Per, Pow, Root, Times, Truncated};
use crate::types::math::RoundingOps;
use crate::types::measure::Measure;
use crate::types::requirements::IsRatio;
use crate::types::typelevel::integer::{Constant, Integer, IntegerOf, Tabulated};
use crate::types::typelevel::key::{End, K0, K1, K2, K3, K4, K5, K6, K7, Keyed};
use crate::types::typelevel::logic::{Bool, No, Yes};

/// Says whether the type `M` has a division in it.
///
/// It is implemented for the key of `M`, which tells a formula (`End`) from a named unit (a digit). A type parameter has
/// no key, so generic code gets no warning.
pub trait Division<M> {
    type IsThere: Bool;
}

type Key<M> = <M as Keyed<()>>::Key;
type IsDivided<M> = <Key<M> as Division<M>>::IsThere;

macro_rules! named {
    ($($digit:ident)+) => {$(
        impl<M, Rest> Division<M> for $digit<Rest> {
            type IsThere = No;
        }
    )+};
}

named!(K0 K1 K2 K3 K4 K5 K6 K7);

macro_rules! formulas {
    ($([$($operand:ident)+ $(; $power:ident)?] $formula:ty => $is_there:ty;)+) => {$(
        impl<$($operand: Measure + Keyed<(), Key: Division<$operand>>,)+ $(const $power: i32)?> Division<$formula> for End
        where $(Constant<$power>: Tabulated)?
        {
            type IsThere = $is_there;
        }
    )+};
}

formulas! {
    [A B] Times<A, B> => <IsDivided<A> as Bool>::Or<IsDivided<B>>;
    [A B] Per<A, B> => Yes;
    [A; P] Pow<A, P> => <<IntegerOf<P> as Integer>::IsNegative<No> as Bool>::Or<IsDivided<A>>;
    [A; D] Root<A, D> => No;
    [A B] Common<A, B> => No;
    [A] Truncated<A> => No;
}

pub trait Whole<N> {
    type Is;
}

macro_rules! integers {
    ($($integer:ty)+) => {$(
        impl<T: ?Sized> Whole<$integer> for T {
            type Is = Yes;
        }
    )+};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// `FloatUnlessKnown: Whole<N, Is = Yes>` holds only if `N` is already known to be an integer.
///
/// While `N` is still to be inferred, rustc prefers the trait object's own `Whole<f64, Is = No>` to the impls above, and
/// the condition fails. Otherwise it would choose the deprecated method, which is an error if `N` turns out to be a float.
type FloatUnlessKnown = dyn Whole<f64, Is = No>;

pub trait HasDroppedRemainder: Measure {}

impl<M: Measure> HasDroppedRemainder for M
where
    FloatUnlessKnown: Whole<M::Number, Is = Yes>,
    End: Division<M, IsThere = Yes>,
{
}

macro_rules! warned {
    (@methods $($name:ident<$($target:ident $(: $bound:ident)?)?>($this:ident $(, $argument:ident: $type:ty)?) -> $result:ty [$($condition:tt)+] $body:block)+) => {$(
        #[deprecated = "integer `/` has already dropped the remainder; write `calculate!(formula)` for the exact result, or `.truncated()` if that is meant"]
        #[inline(always)]
        #[track_caller]
        pub fn $name<$($target $(: $bound)?)?>($this $(, $argument: $type)?) -> $result where $($condition)+ $body
    )+};
    ($([$($generics:tt)+] $formula:ty;)+) => {$(
        impl<$($generics)+> $formula where Self: Measure {
            /// Says that what an integer `/` has dropped is not wanted. Converting the result then gives no warning.
            #[inline(always)]
            pub fn truncated(self) -> Truncated<Self> {
                Truncated::new(self.value())
            }
        }

        #[doc(hidden)]
        #[allow(clippy::should_implement_trait, reason = "`into` stands in for that of the trait")]
        impl<$($generics)+> $formula where Self: HasDroppedRemainder {
            warned! { @methods
                to<U: Measure>(self) -> U [Self: ConvertsTo<U>] { self.convert_checked(Self::LOSSLESS) }
                into<U>(self) -> U [Self: Into<U>] { Into::into(self) }
                value_in<U: Measure>(self) -> Own<Self> [Self: ConvertsTo<U>] { Self::number_of(self.convert_checked(Self::LOSSLESS)) }
                try_to<U: Measure>(self) -> Result<U, ConversionError> [Self: ConvertsTo<U>] { Measure::try_to(self) }
                ratio<>(self) -> Own<Self> [Self: IsRatio] { Measure::ratio(self) }
                floor<>(self) -> Self [Own<Self>: Round] { RoundingOps::floor(self) }
                ceil<>(self) -> Self [Own<Self>: Round] { RoundingOps::ceil(self) }
                round<>(self) -> Self [Own<Self>: Round] { RoundingOps::round(self) }
                floor_to<U: Measure>(self) -> U [Self: ConvertsTo<U>, Own<Self>: Round] { RoundingOps::floor_to(self) }
                ceil_to<U: Measure>(self) -> U [Self: ConvertsTo<U>, Own<Self>: Round] { RoundingOps::ceil_to(self) }
                round_to<U: Measure>(self) -> U [Self: ConvertsTo<U>, Own<Self>: Round] { RoundingOps::round_to(self) }
                trunc_to<U: Measure>(self) -> U [Self: ConvertsTo<U>, Own<Self>: Round] { RoundingOps::trunc_to(self) }
                try_round_to<U: Measure>(self, rounding: Rounding) -> Result<U, ConversionError> [Self: ConvertsTo<U>, Own<Self>: Round] {
                    RoundingOps::try_round_to(self, rounding)
                }
            }
        }
    )+};
}

type Own<M> = <M as Measure>::Number;

warned! {
    [A: Measure, B: Measure] Times<A, B>;
    [A: Measure, B: Measure] Per<A, B>;
    [A: Measure, const P: i32] Pow<A, P>;
}
