//! The conditions that tell a mistake in a formula, or a mix of number types, before any plainer one is tried.
//!
//! Each is an equality, so generic code passes wherever its exponents agree. Each has a type `Holds`, which is unknown
//! while the condition fails. Rustc never tries a condition on an unknown type, so one mistake gives one error.

use crate::types::measure::Measure;
use crate::types::requirements::{ComparableWith, HasFactors, HasRadians, SameNumbers};
use crate::types::typelevel::blame::Side;
use crate::types::typelevel::factors::{Exponents, Quotient};
use crate::types::typelevel::kind::{ExponentsOf, NameOf};

type Blamed<M, U> = <Quotient<ExponentsOf<U>, ExponentsOf<M>> as Exponents>::Blame<NameOf<M>, NameOf<U>>;
type Forgotten<M, U> = (<Blamed<M, U> as Side>::Forget<ExponentsOf<M>>, <Blamed<M, U> as Side>::Forget<ExponentsOf<U>>);

pub trait Decided {
    type Then<S: Side>: Side;
}

impl<E> Decided for (E, E) {
    type Then<S: Side> = S;
}

// It fails only for a generic measure of the wrong quantity, which could be a formula or a named unit.
#[diagnostic::do_not_recommend]
impl<M: Measure, U: Measure> ComparableWith<M> for U
where
    Forgotten<M, U>: Decided,
{
    type Side = <Forgotten<M, U> as Decided>::Then<Blamed<M, U>>;
}

#[diagnostic::do_not_recommend]
impl<Found, Factor> HasRadians<Found, Factor> for Found {
    type Holds = ();
}

#[diagnostic::do_not_recommend]
impl<Found, Factor> HasFactors<Found, Factor> for Found {
    type Holds = ();
}

#[diagnostic::do_not_recommend]
impl<H, A, B> SameNumbers<H, A, B> for H {
    type Holds = ();
}

// These take the exponents of the source and the target.
pub type Found<S, Own, Other> = <S as Side>::Of<Own, Other>;
pub type Lacking<S, Own, Other> = Quotient<Found<S, Other, Own>, Found<S, Own, Other>>;
pub type IfOnlyAngle<Lacks, E> = <Lacks as Exponents>::IfOnlyAngle<E>;

/// Adds to an impl the conditions that `$source` lacks no factor of `$target`. Its other conditions can wait for those
/// with `After<NoFactorLacks, _>`.
///
/// They are written out, and not put behind a trait, because rustc prints a line for each trait on the way to an error.
macro_rules! explained {
    ($source:ty => $target:ty; impl[$($generics:tt)+][$($header:tt)+] where [$($condition:tt)*] $body:tt) => {
        const _: () = {
            use $crate::types::explained::{Found, IfOnlyAngle, Lacking};
            use $crate::types::requirements::{ComparableWith, HasFactors, HasRadians};
            use $crate::types::typelevel::{blame::Side, factors::Exponents, key::After, kind::Kind, spelling::Spelled};

            impl<$($generics)+, S: Side, Own: Exponents, Other: Exponents, NoRadianLacks, NoFactorLacks> $($header)+
            where
                // Each mention of a formula's exponents costs rustc a walk through it, so they are named once.
                <$source as Measure>::Kind: Kind<Exponents = Own>,
                <$target as Measure>::Kind: Kind<Exponents = Other>,
                $target: ComparableWith<$source, Side = S>,
                Spelled<IfOnlyAngle<Lacking<S, Own, Other>, Found<S, Own, Other>>>: HasRadians<
                    Spelled<IfOnlyAngle<Lacking<S, Own, Other>, Found<S, Other, Own>>>,
                    Spelled<Lacking<S, Own, Other>>,
                    Holds = NoRadianLacks,
                >,
                After<NoRadianLacks, Spelled<Found<S, Own, Other>>>: HasFactors<
                    Spelled<Found<S, Other, Own>>,
                    Spelled<Lacking<S, Own, Other>>,
                    Holds = NoFactorLacks,
                >,
                $($condition)*
            $body
        };
    };
}
pub(crate) use explained;
