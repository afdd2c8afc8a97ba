//! The conditions that name the factor which a formula lacks. An impl tries them before any plainer condition.
//!
//! Each asks that two types be equal. For a right formula both are `()`. For a wrong one they are the notations of the
//! two sides, such as `per<kg, s>` and `N`, which the message then prints.
//!
//! Each condition has a type `Holds`, which stays unknown if it fails. The next one waits for that with `After`, so one
//! mistake gives one error.

use crate::measure::Measure;
use crate::measure::typelevel::factors::{Exponents, Quotient};
use crate::measure::typelevel::key::{Impossible, Never};
use crate::measure::typelevel::kind::{ExponentsOf, Meets, NameOf};
use crate::measure::wording::blame::{Neither, Side};
use crate::measure::wording::requirements::{ComparableWith, SameNumbers};

type Blamed<M, U> = <Quotient<ExponentsOf<U>, ExponentsOf<M>> as Exponents>::Blame<NameOf<M>, NameOf<U>>;
type Forgotten<M, U> = (<Blamed<M, U> as Side>::Forget<ExponentsOf<M>>, <Blamed<M, U> as Side>::Forget<ExponentsOf<U>>);

/// Holds for a pair of equal types. `Forgotten` is such a pair if rustc knows the side to blame, or that the exponents agree.
pub trait Decided {
    type Then<S: Side>: Side;
}

impl<E> Decided for (E, E) {
    type Then<S: Side> = S;
}

// It fails only for a generic measure, whose bounds do not give it the exponents or the name of the other.
#[diagnostic::do_not_recommend]
impl<M: Measure, U: Measure> ComparableWith<M> for U
where
    Forgotten<M, U>: Decided,
    NameOf<M>: Meets<NameOf<U>>,
{
    type Side = <Forgotten<M, U> as Decided>::Then<Blamed<M, U>>;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<M, U> ComparableWith<M> for U
where
    Never<M>: Impossible,
{
    type Side = Neither;
}

#[diagnostic::do_not_recommend]
impl<H, A, B> SameNumbers<H, A, B> for H {
    type Holds = ();
}

/// The notation of the formula at fault, for a source and a target with these exponents.
pub type Found<S, Slip, Own, Other> = <S as Side>::Shown<Slip, Own, Other, Own, Other>;
/// The notation of the other side.
pub type Wanted<S, Slip, Own, Other> = <S as Side>::Shown<Slip, Own, Other, Other, Own>;

/// Adds to an impl the conditions that `$source` lacks no factor of `$target`. Its other conditions can wait for those
/// with `After<NoFactorLacks, _>`.
///
/// They are written out, and not put behind a trait, because rustc prints a line for each trait on the way to an error.
///
/// The error is about the side `S`, which is the one that is a formula, unless `blaming` names another side.
macro_rules! explained {
    ($source:ty => $target:ty; $($rest:tt)+) => {
        explained!($source => $target, blaming S; $($rest)+);
    };
    (
        $source:ty => $target:ty, blaming $side:ty;
        impl[$($generics:tt)+][$($header:tt)+] where [$($condition:tt)*] $body:tt
    ) => {
        impl<$($generics)+, S: Side, Own: Exponents, Other: Exponents, Verb, Factor, NoTurn, NoAngle, NoSquare, NoWeight, NoFactorLacks> $($header)+
        where
            // Each mention of a formula's exponents costs rustc a walk through it, so they are named once.
            <$source as Measure>::Kind: Kind<Exponents = Own>,
            <$target as Measure>::Kind: Kind<Exponents = Other>,
            After<Own, $target>: ComparableWith<$source, Side = S>,
            $side: Side<Verb<Own, Other> = Verb, Factor<Own, Other> = Factor>,
            Found<$side, TurnsForCycles, Own, Other>: IsInCycles<Wanted<$side, TurnsForCycles, Own, Other>, Holds = NoTurn>,
            After<NoTurn, Found<$side, NoRadian, Own, Other>>:
                IsInRadians<Wanted<$side, NoRadian, Own, Other>, Verb, Factor, Holds = NoAngle>,
            After<NoAngle, Found<$side, NoRoot, Own, Other>>:
                IsRooted<Wanted<$side, NoRoot, Own, Other>, Verb, Factor, Holds = NoSquare>,
            After<NoSquare, Found<$side, NoGravity, Own, Other>>:
                IsWeighed<Wanted<$side, NoGravity, Own, Other>, Verb, Holds = NoWeight>,
            After<NoWeight, Found<$side, NoFactor, Own, Other>>:
                IsIn<Wanted<$side, NoFactor, Own, Other>, Verb, Factor, Holds = NoFactorLacks>,
            $($condition)*
        $body
    };
}
pub(crate) use explained;

/// The macro and all that it names. Imports in a block of its own would add that block to the paths in errors.
pub(crate) mod with_names {
    pub(crate) use super::{Found, Wanted, explained};
    pub(crate) use crate::measure::typelevel::{factors::Exponents, key::After, kind::Kind};
    pub(crate) use crate::measure::wording::blame::{NoFactor, NoGravity, NoRadian, NoRoot, Side, TurnsForCycles};
    pub(crate) use crate::measure::wording::requirements::{
        ComparableWith, IsIn, IsInCycles, IsInRadians, IsRooted, IsWeighed,
    };
}
