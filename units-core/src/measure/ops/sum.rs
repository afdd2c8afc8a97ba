//! `+`, `-`, `%` and `sum`. The traits are implemented for the right operand.

use core::ops::{Add, Rem, Sub};

use num_traits::Zero;

use super::applies::{Applies, Assigns};
use super::operand::{Accompanies, ClassOf, HeldBy, Operand};
use super::rules::{Minus, Modulo, Plus, Rule};
use crate::measure::Measure;
use crate::measure::converts_to::ConvertsTo;
use crate::measure::range::round::Turn;
use crate::measure::routes::Between;
use crate::measure::typelevel::factors::{Exponents, Quotient};
use crate::measure::typelevel::form::{Form, ZeroOf};
use crate::measure::typelevel::kind::ExponentsOf;
use crate::measure::wording::explained::with_names::*;
use crate::measure::wording::requirements::{AreOneMember, Holding, NotAReading, SameNumbers, SameQuantityAs};
use crate::number::route::{Route, refuse_loss};
use crate::number::{Number, origins, remainder};

type Forms<L, R> = (ZeroOf<L>, ZeroOf<<R as Operand>::__Held>);

type Step<M> = <<M as Measure>::Form as Form>::Step<M>;

/// The two measures whose exponents must agree, where this is the right operand of a sum with `L`.
pub trait Steps<L> {
    type Left;
    type Right;
    /// The right operand itself.
    type Whole;
}

impl<L: Measure, R: Operand> Steps<L> for R {
    type Left = Step<L>;
    type Right = Step<R::__Held>;
    type Whole = R::__Held;
}

/// As the right operand of a sum with `L`, it lacks no factor and holds the same type of number.
pub trait FitsBeside<L> {
    type Holds;
}

explained! {
    Step<R::__Held> => Step<L>;
    impl[L: Measure, R: Operand, OneNumber][FitsBeside<L> for R] where [
        Holding<R::__Raw>: SameNumbers<Holding<L::Number>, R::__Raw, L::Number, Holds = OneNumber>,
    ] {
        type Holds = After<NoFactorLacks, OneNumber>;
    }
}

/// An item of the rule for `L` and `R`.
macro_rules! rule {
    ($marker:ident::$item:ident) => {
        <Forms<L, R> as Rule<$marker, L, R::__Held>>::$item
    };
}

#[track_caller]
pub(super) const fn refuse_losses<N: Number, Left: Route, Right: Route>() {
    refuse_loss::<N, Left>();
    refuse_loss::<N, Right>();
}

/// The operation on the two numbers. It is a macro with constant branches because a debug build pays for every call.
macro_rules! combined {
    (Minus: $left:ident.$method:ident($right:ident)) => {
        if L::__WRAPS {
            let turn = if R::__Held::__WRAPS { Turn::From } else { Turn::Minus };
            L::__turned($left.value_in_own_unit(), turn, Operand::__raw($right), <rule!(Minus::Right)>::CONVERSION)
        } else if <rule!(Minus::Right)>::SHIFTS {
            origins::gap::<_, rule!(Minus::Right)>($left.value_in_own_unit(), Operand::__raw($right))
                .unwrap_or_else(|| combined!(@converted Minus: $left.$method($right)))
        } else {
            combined!(@converted Minus: $left.$method($right))
        }
    };
    (Modulo: $left:ident.$method:ident($right:ident)) => {{
        let left = ($left.value_in_own_unit(), <rule!(Modulo::Left)>::CONVERSION);
        remainder::across(left, (Operand::__raw($right), <rule!(Modulo::Right)>::CONVERSION), false)
            .unwrap_or_else(|| combined!(@converted Modulo: $left.$method($right)))
    }};
    (Plus: $left:ident.$method:ident($right:ident)) => {
        if L::__WRAPS {
            L::__turned($left.value_in_own_unit(), Turn::Plus, Operand::__raw($right), <rule!(Plus::Right)>::CONVERSION)
        } else if R::__Held::__WRAPS {
            R::__Held::__turned(Operand::__raw($right), Turn::Plus, $left.value_in_own_unit(), <rule!(Plus::Left)>::CONVERSION)
        } else {
            combined!(@converted Plus: $left.$method($right))
        }
    };
    (@converted $marker:ident: $left:ident.$method:ident($right:ident)) => {
        if !<rule!($marker::Left)>::IS_IDENTITY {
            let left = $left.value_in_own_unit().converted_by::<rule!($marker::Left)>();
            left.$method(Operand::__raw($right).converted_by::<rule!($marker::Right)>())
        } else if !<rule!($marker::Right)>::IS_IDENTITY {
            $left.value_in_own_unit().$method(Operand::__raw($right).converted_by::<rule!($marker::Right)>())
        } else {
            $left.value_in_own_unit().$method(Operand::__raw($right))
        }
    };
}

/// `$lossless` is written at each use, so that its errors carry no trace of this macro.
macro_rules! operator {
    ($(#[$attribute:meta])+ $name:ident, $marker:ident, $bound:ident, $method:ident, $lossless:expr) => {
        $(#[$attribute])+
        pub trait $name<L>: FitsBeside<L> + Sized {
            /// The type of the result.
            type Output;
            /// The measure that it stands for if the exponents agree, and otherwise `Otherwise`. It lets a further
            /// condition pass where this trait has failed already.
            #[doc(hidden)]
            type IfAlike<Otherwise>;
            #[doc(hidden)]
            type Left: Route;
            #[doc(hidden)]
            type Right: Route;
            #[doc(hidden)]
            type __By: Applies<L, Self, Self::Output> + Assigns<L, Self>;
            #[doc(hidden)]
            const LOSSLESS: ();
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<L: Measure, R: Operand<__Raw = L::Number, __Class: Accompanies<L>> + FitsBeside<L>> $name<L> for R
        where
            Forms<L, R>: Rule<$marker, L, R::__Held, Wanted: SameQuantityAs<rule!($marker::Found)>>,
            Holding<(L, R::__Held)>: AreOneMember<L, R::__Held>,
            L::Number: $bound<Output = L::Number>,
        {
            type Output = rule!($marker::Output);
            type IfAlike<Otherwise> =
                <Quotient<ExponentsOf<L>, ExponentsOf<R::__Held>> as Exponents>::IfCancels<R::__Held, Otherwise>;
            type Left = rule!($marker::Left);
            type Right = rule!($marker::Right);
            type __By = $marker;
            const LOSSLESS: () = $lossless;
        }

        impl<L: Measure, R: Operand<__Raw = L::Number>> Applies<L, R, rule!($marker::Output)> for $marker
        where
            Forms<L, R>: Rule<$marker, L, R::__Held>,
            L::Number: $bound<Output = L::Number>,
        {
            #[inline(always)]
            fn apply(left: L, right: R, (): ()) -> rule!($marker::Output) {
                rule!($marker::output)(combined!($marker: left.$method(right)))
            }
        }

        impl<L: Measure, R: Operand<__Raw = L::Number>> Assigns<L, R> for $marker
        where
            Forms<L, R>: Rule<$marker, L, R::__Held>,
            L::Number: $bound<Output = L::Number>,
        {
            #[inline(always)]
            fn assign(left: &mut L, right: R, (): ()) {
                *left = L::from_number(combined!($marker: left.$method(right)));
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
    #[diagnostic::on_unimplemented(
        message = "cannot calculate the remainder of `{L}` divided by `{Self}`",
        label = "expected the same quantity"
    )]
    DividesWithRest, Modulo, Rem, remainder,
    refuse_losses::<L::Number, Self::Left, Self::Right>()
}

/// Implemented for the items of an iterator that is summed to an `M`.
pub trait Summand<M>: Copy {
    const LOSSLESS: ();

    fn sum(items: impl Iterator<Item = Self>, lossless: ()) -> M;
}

impl<Item: Operand, M> Summand<M> for Item
where
    HeldBy<Item>: ConvertsTo<M>,
    ClassOf<Item>: Accompanies<M>,
    M: NotAReading<Number: Zero>,
{
    const LOSSLESS: () = refuse_loss::<M::Number, Between<Item::__Held, M>>();

    #[inline]
    fn sum(items: impl Iterator<Item = Item>, lossless: ()) -> M {
        let converted =
            |item| Item::__Held::from_number(Operand::__raw(item)).convert_checked(lossless).value_in_own_unit();
        M::from_number(items.map(converted).fold(Zero::zero(), Number::total))
    }
}
