//! The conditions under which a number is rounded, changes its type, or is divided.

use super::Cancels;
use crate::measure::Measure;
use crate::measure::routes::ToOne;
use crate::measure::typelevel::key::{After, Impossible, Never};
use crate::measure::typelevel::kind::Any;
use crate::measure::typelevel::origin::{Composed, Delta, FromZero, Point};
use crate::number::Number;
use crate::number::real::Real;
use crate::number::route::{Route, Stay};

/// It is a named unit or a formula that cancels, so it is clear what a whole number of it is.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is or may be a formula, whose unit nobody has named",
    label = "name the unit to count in, with `round_to`, `floor_to`, `ceil_to` or `trunc_to`"
)]
pub trait HasWholes: Measure {
    /// The measure itself, or the bare number for a formula that cancels.
    type Whole;
    /// The same with another type of number.
    type Cast<N: Number>;
    #[doc(hidden)]
    type Counted: Route;

    #[doc(hidden)]
    fn __whole(number: Self::Number) -> Self::Whole;
    #[doc(hidden)]
    fn __cast<N: Number>(number: N) -> Self::Cast<N>;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<M: Measure<Origin: Counts<M>>> HasWholes for M {
    type Whole = <M::Origin as Counts<M>>::Result<M>;
    type Cast<N: Number> = <M::Origin as Counts<M>>::Result<M::WithNumber<N>>;
    type Counted = <M::Origin as Counts<M>>::Route;

    #[inline(always)]
    fn __whole(number: M::Number) -> Self::Whole {
        M::Origin::result::<M>(number)
    }

    #[inline(always)]
    fn __cast<N: Number>(number: N) -> Self::Cast<N> {
        M::Origin::result::<M::WithNumber<N>>(number)
    }
}

// With a second impl, the calls after a refused one add no errors.
#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<M: Measure> HasWholes for M
where
    Never<M>: Impossible,
{
    type Whole = M::Number;
    type Cast<N: Number> = N;
    type Counted = Stay;

    fn __whole(number: M::Number) -> M::Number {
        number
    }

    fn __cast<N: Number>(number: N) -> N {
        number
    }
}

/// Implemented for the origin of `M`, which tells a formula from a named unit.
#[doc(hidden)]
pub trait Counts<M> {
    type Result<U: Measure>;
    type Route: Route;

    fn result<U: Measure>(number: U::Number) -> Self::Result<U>;
}

macro_rules! named {
    ($($origin:ident)+) => {$(
        impl<M> Counts<M> for $origin {
            type Result<U: Measure> = U;
            type Route = Stay;

            #[inline(always)]
            fn result<U: Measure>(number: U::Number) -> U {
                U::from_number(number)
            }
        }
    )+};
}
named!(Any Delta FromZero Point);

impl<M: Measure + Cancels> Counts<M> for Composed {
    type Result<U: Measure> = U::Number;
    type Route = ToOne<M>;

    #[inline(always)]
    fn result<U: Measure>(number: U::Number) -> U::Number {
        number
    }
}

/// It is a float, or an integer that holds every `Source`.
#[diagnostic::on_unimplemented(
    message = "`cast` from `{Source}` to `{Self}` could wrap or drop a fraction",
    label = "write `round_cast` for the nearest number, or `try_cast` for an error unless it is exact"
)]
pub trait HoldsEvery<Source> {}

#[diagnostic::do_not_recommend]
impl<Float: Real, Source> HoldsEvery<Source> for Float {}

macro_rules! integers {
    ($($integer:ty)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<Source> HoldsEvery<Source> for $integer where Self: From<Source> {}
    )+};
}
integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// Nothing has this: it carries the message for an integer over a measure.
#[diagnostic::on_unimplemented(
    message = "integers do not divide by a measure, which would drop the remainder",
    label = "write the whole formula in `calculate!`"
)]
pub trait DividesIntegers {
    #[doc(hidden)]
    type Never;

    #[doc(hidden)]
    fn impossible() -> Self::Never;
}

/// It holds the type of number that `U` holds, as the source of `round_to` must.
#[diagnostic::on_unimplemented(
    message = "`round_to` and its kin keep the type of number, so they cannot turn `{Self}` into `{U}`",
    label = "from a float to an integer, convert and then cast, as in `.to::<Centimeter>().round_cast::<i32>()`",
    note = "from one integer to another, write `calculate!(any_width: measure).round_to()`"
)]
pub trait KeepsNumber<U> {
    #[doc(hidden)]
    type Holds;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<M: Measure, U: Measure<Number = M::Number>> KeepsNumber<U> for M {
    type Holds = ();
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<M, U> KeepsNumber<U> for M
where
    Never<M>: Impossible,
{
    type Holds = ();
}

/// `M`, once it is known to hold the number of `U`.
pub type Kept<M, U> = After<<M as KeepsNumber<U>>::Holds, M>;
