//! `+`, `-` and `%`: which operands meet, in which unit, and what comes out.

use core::ops::{Add, Rem, Sub};

use num_traits::Zero;

use crate::number::Number;
use crate::number::route::{Route, Stay, refuse_loss};
use crate::types::converts_to::ConvertsTo;
use crate::types::measure::Measure;
use crate::types::requirements::{NotAReading, SameOriginAs, SameQuantityAs};
use crate::types::routes::Between;
use crate::types::typelevel::key::{Equal, Greater, Key, Less};
use crate::types::typelevel::kind::{ExponentsOf, Linear, Reading, Role};

pub struct Plus;
pub struct Minus;
pub struct Modulo;

/// Implemented for the forms of the two operands: the result, and the route of each operand to it.
pub trait Rule<Operator, L: Measure, R: Measure> {
    type Output: Measure<Number = L::Number>;
    type Left: Route;
    type Right: Route;
}

macro_rules! rules {
    ($([$($generics:tt)*] $operator:ty: $forms:ty => $output:ty, $left:ty, $right:ty;)+) => {$(
        impl<L: Measure, R: Measure<Number = L::Number>, $($generics)*> Rule<$operator, L, R> for $forms {
            type Output = $output;
            type Left = $left;
            type Right = $right;
        }
    )+};
}

/// The right operand in steps of the left, whatever their roles and zeros.
type InSteps<L, R> = Between<<R as Measure>::Plain, <L as Measure>::Plain>;

rules! {
    [Op] Op: (Linear, Linear) => L, Stay, Between<R, L>;
    [Op, F] Op: (Linear, Role<F, Linear>) => L, Stay, InSteps<L, R>;
    [Op, F] Op: (Role<F, Linear>, Linear) => L, Stay, InSteps<L, R>;

    // Two dimensions, by the order of their families' keys.
    [Op] Op: Equal => L, Stay, Between<R, L>;
    [Op] Op: Less => L::Plain, Stay, InSteps<L, R>;
    [Op] Op: Greater => L::Plain, Stay, InSteps<L, R>;

    [] Plus: (Reading, Linear) => L, Stay, InSteps<L, R>;
    [] Minus: (Reading, Linear) => L, Stay, InSteps<L, R>;
    [F] Plus: (Reading, Role<F, Linear>) => L, Stay, InSteps<L, R>;
    [F] Minus: (Reading, Role<F, Linear>) => L, Stay, InSteps<L, R>;
    [] Plus: (Linear, Reading) => R, InSteps<R, L>, Stay;
    [] Minus: (Reading, Reading) => L::Plain, Stay, Between<R, L>;
}

impl<L: Measure + SameOriginAs<R>, R: Measure> Rule<Minus, L, R> for (Linear, Reading) {
    type Output = L;
    type Left = Stay;
    type Right = Between<R, L>;
}

impl<Op, L: Measure, R: Measure, F: Key, G: Key> Rule<Op, L, R> for (Role<F, Linear>, Role<G, Linear>)
where
    F::Compare<G>: Rule<Op, L, R>,
{
    type Output = <F::Compare<G> as Rule<Op, L, R>>::Output;
    type Left = <F::Compare<G> as Rule<Op, L, R>>::Left;
    type Right = <F::Compare<G> as Rule<Op, L, R>>::Right;
}

type LeftRoute<Op, L, R> = <(<L as Measure>::Form, <R as Measure>::Form) as Rule<Op, L, R>>::Left;
type RightRoute<Op, L, R> = <(<L as Measure>::Form, <R as Measure>::Form) as Rule<Op, L, R>>::Right;

pub trait Equality {
    type Then<T>;
}

impl<E> Equality for (E, E) {
    type Then<T> = T;
}

#[track_caller]
const fn refuse_losses<N: Number, Left: Route, Right: Route>() {
    refuse_loss::<N, Left>();
    refuse_loss::<N, Right>();
}

/// The operation on the two numbers. It is a macro with constant branches because a debug build pays for every call.
macro_rules! combined {
    ($left:ident.$method:ident($right:ident)) => {
        if !Self::Left::IS_IDENTITY {
            $left.value().converted_by::<Self::Left>().$method($right.value().converted_by::<Self::Right>())
        } else if !Self::Right::IS_IDENTITY {
            $left.value().$method($right.value().converted_by::<Self::Right>())
        } else {
            $left.value().$method($right.value())
        }
    };
}

/// `$lossless` is written at each use, so that its errors carry no trace of this macro.
macro_rules! operator {
    ($(#[$attribute:meta])+ $name:ident, $marker:ident, $bound:ident, $method:ident, $lossless:expr) => {
        $(#[$attribute])+
        pub trait $name<L>: Sized {
            /// The type of the result.
            type Output;
            /// `Self`, where the exponents agree. Otherwise a bound on it is never tried, and adds no second error.
            #[doc(hidden)]
            type Checked;
            #[doc(hidden)]
            type Left: Route;
            #[doc(hidden)]
            type Right: Route;
            #[doc(hidden)]
            const LOSSLESS: ();

            #[doc(hidden)]
            fn apply(left: L, right: Self, lossless: ()) -> Self::Output;
            #[doc(hidden)]
            fn assign(left: &mut L, right: Self, lossless: ());
        }

        #[diagnostic::do_not_recommend]
        impl<L: Measure + SameQuantityAs<R>, R: Measure<Number = L::Number>> $name<L> for R
        where
            (ExponentsOf<L>, ExponentsOf<R>): Equality,
            (L::Form, R::Form): Rule<$marker, L, R>,
            L::Number: $bound<Output = L::Number>,
        {
            type Output = <(L::Form, R::Form) as Rule<$marker, L, R>>::Output;
            type Checked = <(ExponentsOf<L>, ExponentsOf<R>) as Equality>::Then<R>;
            type Left = LeftRoute<$marker, L, R>;
            type Right = RightRoute<$marker, L, R>;
            const LOSSLESS: () = $lossless;

            #[inline(always)]
            fn apply(left: L, right: R, (): ()) -> Self::Output {
                Measure::from_number(combined!(left.$method(right)))
            }

            #[inline(always)]
            fn assign(left: &mut L, right: R, (): ()) {
                *left = L::from_number(combined!(left.$method(right)));
            }
        }
    };
}

operator! {
    /// It can be added to `L`.
    #[diagnostic::on_unimplemented(message = "cannot add `{Self}` to `{L}`", label = "expected the same quantity")]
    AddsTo, Plus, Add, total,
    refuse_losses::<L::Number, Self::Left, Self::Right>()
}

operator! {
    /// It can be subtracted from `L`.
    #[diagnostic::on_unimplemented(message = "cannot subtract `{Self}` from `{L}`", label = "expected the same quantity")]
    SubtractsFrom, Minus, Sub, difference,
    refuse_losses::<L::Number, Self::Left, Self::Right>()
}

operator! {
    /// It can stand on the right of `L %`.
    DividesWithRest, Modulo, Rem, remainder,
    refuse_losses::<L::Number, Self::Left, Self::Right>()
}

/// Implemented for the items of an iterator that is summed to an `M`.
pub trait Summand<M>: Copy {
    const LOSSLESS: ();

    fn sum(items: impl Iterator<Item = Self>, lossless: ()) -> M;
}

impl<Item: ConvertsTo<M>, M: NotAReading<Number: Zero>> Summand<M> for Item {
    const LOSSLESS: () = refuse_loss::<M::Number, Between<Item, M>>();

    #[inline]
    fn sum(items: impl Iterator<Item = Item>, lossless: ()) -> M {
        let add = |sum: M::Number, item: Item| sum.total(item.convert_checked(lossless).value());
        M::from_number(items.fold(Zero::zero(), add))
    }
}

#[inline]
pub fn sum_borrowed<'a, M: Summand<M> + 'a>(items: impl Iterator<Item = &'a M>) -> M {
    M::sum(items.copied(), ())
}
