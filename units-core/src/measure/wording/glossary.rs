//! Spells exponents with the SI's symbols, so that an error says W/m and not kg⋅m/s³.
//!
//! Each symbol is tried above the line and below it, and the shortest result wins. The symbol then stands in the list as
//! one more base, whose key sorts first. Rustc does none of this for a right formula, which has no exponents to show.
//! `text/dynamic/symbols.rs` makes the same choice at run time.

use crate::measure::typelevel::factors::{Exponents, Factor, Nil, Only, Quotient};
use crate::measure::typelevel::integer::{Even, Integer, IntegerOf, One, Six, Zero};
use crate::measure::typelevel::key::{CurrentKey, End, LengthKey, MassKey, TemperatureKey, TimeKey};
use crate::measure::typelevel::logic::{Bool, No};
use crate::measure::wording::notation as n;

type Product<A, B> = <A as Exponents>::Times<B>;
type IsEmpty<E> = <E as Exponents>::IsEmpty;
type Both<A, B> = <A as Bool>::And<B>;

/// What a base with the power `P` adds to the length of a notation. That is 243, which `Even` spells by tripling, and one for
/// each sixth. The large number makes fewer bases win over smaller powers.
pub type Weight<P> =
    <<<P as Integer>::SignOr<Zero> as Integer>::Times<P> as Integer>::Plus<Even<Even<Even<Even<Even<One>>>>>>;

type IsShorter<A, B> =
    <<<A as Exponents>::Length as Integer>::Plus<<<B as Exponents>::Length as Integer>::Negated> as Integer>::IsNegative<No>;
type HasAtMostTwo<E> = IsEmpty<<<E as Exponents>::Rest as Exponents>::Rest>;
pub type Shortest<Best, Other> = <Both<HasAtMostTwo<Other>, IsShorter<Other, Best>> as Bool>::IfExponents<Other, Best>;

type Raised<Base, const POWER: i32, Rest> = <<Six as Integer>::Times<IntegerOf<POWER>> as Integer>::Before<Base, Rest>;
/// kg, m, s and A to these powers.
pub type InBases<const KG: i32, const M: i32, const S: i32, const A: i32> =
    Raised<MassKey, KG, Raised<LengthKey, M, Raised<TimeKey, S, Raised<CurrentKey, A, Nil>>>>;

pub trait Symbol {
    type Bases: Exponents;
}

/// `E` over what a symbol stands for, times that symbol.
type With<E, S, Power, Bases> = Factor<End<S>, Power, Quotient<E, Bases>>;
type Above<E, S> = With<E, S, Six, <S as Symbol>::Bases>;
type Below<E, S> = With<E, S, <Six as Integer>::Negated, <<S as Symbol>::Bases as Exponents>::Inverse>;
pub type OrWith<Best, S, E> = <Shortest<Best, Above<E, S>> as Exponents>::OrShorter<Below<E, S>>;

macro_rules! symbols {
    ($($symbol:ident: $kg:literal $m:literal $s:literal $a:literal,)+) => {
        $(impl Symbol for n::$symbol {
            type Bases = InBases<$kg, $m, $s, $a>;
        })+

        /// The shortest notation of exponents of kg, m, s and A.
        pub type Searched<E> = symbols!(@chain E, <E as Exponents>::Power<One>; $($symbol)+);
    };
    (@chain $exponents:ty, $best:ty;) => { $best };
    (@chain $exponents:ty, $best:ty; $symbol:ident $($rest:ident)*) => {
        symbols!(@chain $exponents, <$best as Exponents>::OrWith<n::$symbol, $exponents>; $($rest)*)
    };
}

// Of two that tie, the first is taken.
symbols! {
    N: 1 1 -2 0,
    J: 1 2 -2 0,
    W: 1 2 -3 0,
    Pa: 1 -1 -2 0,
    C: 0 0 1 1,
    V: 1 2 -3 -1,
    ohm: 1 2 -3 -2,
    F: -1 -2 4 2,
    H: 1 2 -2 -2,
    T: 1 0 -2 -1,
    Wb: 1 2 -2 -1,
}

/// The powers of kg, m, s and A, which are all that the symbols can stand for.
type Core<E> = Product<Product<Only<E, MassKey>, Only<E, LengthKey>>, Product<Only<E, TimeKey>, Only<E, CurrentKey>>>;
/// Exponents with no mass, current or temperature get no symbol, since people know m/s² better than N/kg. With a
/// temperature they do get one, so that a specific heat is in J/(kg⋅K).
type IsKinematic<E> =
    Both<Both<IsEmpty<Only<E, MassKey>>, IsEmpty<Only<E, CurrentKey>>>, IsEmpty<Only<E, TemperatureKey>>>;
type Searchable<E> = <IsKinematic<E> as Bool>::IfExponents<Nil, Core<E>>;

pub type Glossed<E> = Product<<Searchable<E> as Exponents>::Shortest, Quotient<E, Searchable<E>>>;

type StartsBelow<E, Otherwise> = <E as Exponents>::StartsBelow<Otherwise>;
type Others<E> = Quotient<E, Core<E>>;

/// Whether people would say the inverse of these glossed exponents: W/K and rad/s, and not K/W and s/rad.
pub type IsUpsideDown<E> = StartsBelow<
    Only<E, End>,
    StartsBelow<Only<E, MassKey>, StartsBelow<Others<E>, StartsBelow<Only<E, CurrentKey>, StartsBelow<E, No>>>>,
>;
