//! A key is an id, spelled as a type so that rustc can compare two. Units, bases and families of dimensions have one.
//!
//! Each `K` is an octal digit, and the lowest comes first. So the id 0o15 is `K5<K1<End>>`.

use core::marker::PhantomData;

use super::factors::{Exponents, Factor};
use super::integer::Integer;
use super::logic::{Bool, No, Yes};
use crate::data::RoleInfo;
use crate::measure::wording::notation;

/// The end of a key. In the key of a base, `Symbol` is the type that errors show for that base, such as `kg`.
pub struct End<Symbol = ()>(PhantomData<Symbol>);

// `units-si` declares these bases in these slots.
pub type MassKey = K0<End<notation::kg>>;
pub type LengthKey = K1<End<notation::m>>;
pub type TimeKey = K2<End<notation::s>>;
pub type CurrentKey = K3<End<notation::A>>;
pub type TemperatureKey = K4<End>;
pub type AngleKey = K7<End>;

/// The family of the points that count from one origin. `Root` is the point that was declared with that origin.
pub struct OriginOf<Root>(PhantomData<Root>);

pub struct Less;
pub struct Equal;
pub struct Greater;

/// The result of comparing two keys, and the choices that depend on it.
pub trait Order {
    type IsEqual: Bool;
    type IfEqual<Then: Exponents, Otherwise: Exponents>: Exponents;
    /// One step of merging the sorted lists `Factor<A, M, As>` and `Factor<B, N, Bs>`, where `A` and `B` are in this order.
    type Merge<A: Key, M: Integer, As: Exponents, B: Key, N: Integer, Bs: Exponents>: Exponents;
}

impl Order for Less {
    type IsEqual = No;
    type IfEqual<Then: Exponents, Otherwise: Exponents> = Otherwise;
    type Merge<A: Key, M: Integer, As: Exponents, B: Key, N: Integer, Bs: Exponents> =
        Factor<A, M, As::TimesList<B, N, Bs>>;
}

impl Order for Equal {
    type IsEqual = Yes;
    type IfEqual<Then: Exponents, Otherwise: Exponents> = Then;
    type Merge<A: Key, M: Integer, As: Exponents, B: Key, N: Integer, Bs: Exponents> =
        <M::Plus<N> as Integer>::Before<A, As::Times<Bs>>;
}

impl Order for Greater {
    type IsEqual = No;
    type IfEqual<Then: Exponents, Otherwise: Exponents> = Otherwise;
    type Merge<A: Key, M: Integer, As: Exponents, B: Key, N: Integer, Bs: Exponents> =
        Factor<B, N, Bs::TimesList<A, M, As>>;
}

/// This key is not `Other`.
///
/// Each unit has one impl of `From` for all other units. That would overlap the standard `From<T> for T`, unless rustc
/// can prove that no key differs from itself. It can only if no other crate could add an impl of this trait, and naming
/// `Local`, a type of the crate that declares the unit, rules that out.
pub trait Differs<Other, Local> {
    type Holds;
}

/// Gives the key of a measure's type. It is apart from `Measure` so that it can take `Local`, as `Differs` does. With
/// that, rustc sees at once that a type such as `f64` will never have a key.
pub trait Keyed<Local> {
    type Key;
    /// The key of a dimension's family, and `End` for any other type.
    type Family: Key;
    const ROLE: Option<&'static RoleInfo> = None;
}

macro_rules! digits {
    ($($digit:ident $versus:ident),+) => {
        /// An impl cannot look inside `Rhs`. So `Compare` asks `Rhs` for the `Versus` of this key's first digit.
        pub trait Key {
            /// What the key's `End` carries.
            type Symbol;
            /// The key itself for a family of points, and `()` for any other.
            type Origin;
            /// `Other` for `End`, and otherwise the key itself.
            type Or<Other>;
            type Compare<Rhs: Key>: Order;
            /// How `End` compares with `Self`.
            type VersusEnd: Order;
            $(
                /// How a key that starts with this digit and goes on with `Rest` compares with `Self`.
                type $versus<Rest: Key>: Order;
            )+
        }
        impl<Root> Key for OriginOf<Root> {
            type Symbol = ();
            type Origin = Self;
            type Or<Other> = Self;
            type Compare<Rhs: Key> = Rhs::VersusEnd;
            type VersusEnd = Equal;
            $(type $versus<Rest: Key> = Greater;)+
        }

        impl<Symbol> Key for End<Symbol> {
            type Origin = ();
            type Or<Other> = Other;
            type Symbol = Symbol;
            type Compare<Rhs: Key> = Rhs::VersusEnd;
            type VersusEnd = Equal;
            $(type $versus<Rest: Key> = Greater;)+
        }
        digits!(@each [] $($digit $versus)+);
    };
    (@each [$($done:tt)*]) => {};
    (@each [$($lower:ident $versus_lower:ident)*] $digit:ident $versus:ident $($higher:ident $versus_higher:ident)*) => {
        pub struct $digit<Rest>(PhantomData<Rest>);
        impl<Own: Key> Key for $digit<Own> {
            type Symbol = Own::Symbol;
            type Origin = ();
            type Or<Other> = Self;
            type Compare<Rhs: Key> = Rhs::$versus<Own>;
            type VersusEnd = Less;
            $(type $versus_lower<Rest: Key> = Less;)*
            type $versus<Rest: Key> = Rest::Compare<Own>;
            $(type $versus_higher<Rest: Key> = Greater;)*
        }
        impl<A: Differs<B, Local>, B, Local> Differs<$digit<B>, Local> for $digit<A> { type Holds = A::Holds; }
        impl<B, Local> Differs<$digit<B>, Local> for End { type Holds = (); }
        impl<A, Local> Differs<End, Local> for $digit<A> { type Holds = (); }
        $(impl<A, B, Local> Differs<$lower<B>, Local> for $digit<A> { type Holds = (); })*
        $(impl<A, B, Local> Differs<$higher<B>, Local> for $digit<A> { type Holds = (); })*
        digits!(@each [$($lower $versus_lower)* $digit $versus] $($higher $versus_higher)*);
    };
}

digits!(K0 Versus0, K1 Versus1, K2 Versus2, K3 Versus3, K4 Versus4, K5 Versus5, K6 Versus6, K7 Versus7);

/// Every type has this, but rustc cannot work out `Then` until it knows `Self`. See [`After`].
pub trait Known {
    type Then<T>;
}

impl<K: ?Sized> Known for K {
    type Then<T> = T;
}

/// `Self` is `T`. With the bound `type A: Is<T, Type = T>`, generic code knows that `<A as Is<T>>::Type` is `T`,
/// although it cannot know `A`.
pub trait Is<T> {
    type Type;
}

impl<T> Is<T> for T {
    type Type = T;
}

/// `T`, but only once rustc knows `Condition`.
///
/// This puts two checks in order. `Condition` is the `Holds` of the first, which stays unknown if that fails. A second
/// check on `After<Holds, T>` is then never tried, so the user sees one error.
pub type After<Condition, T> = <Condition as Known>::Then<T>;

/// No type has this, so an impl with the condition `Never<T>: Impossible` never applies.
///
/// Such an impl changes how rustc treats the real one beside it. A trait's only impl is selected before its conditions
/// are tested, so its associated types are known even where it fails, and each failed condition is an error. With two
/// impls rustc must test first. It then gives one error, for the trait, and the associated types stay unknown.
pub trait Impossible {}

/// The subject of [`Impossible`]. With a bare `T` there, rustc would allow that another crate might implement it.
pub struct Never<T>(PhantomData<T>);
