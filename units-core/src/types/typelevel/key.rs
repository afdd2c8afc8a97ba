//! Keys: strings of octal digits that stand for units, bases and families. The macros take them from a hash.

use core::marker::PhantomData;

use super::factors::{Exponents, Factor};
use super::integer::Integer;
use crate::data::RoleInfo;
use crate::types::notation;

/// The end of a key. For a base it carries the type that errors show the base by.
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

/// The result of a comparison, and the choices that follow from it. Only the chosen branch is worked out.
pub trait Order {
    type IfEqual<Then: Exponents, Otherwise: Exponents>: Exponents;
    /// The product of two lists whose first bases, `A` and `B`, are in this order.
    type Merge<A: Key, M: Integer, As: Exponents, B: Key, N: Integer, Bs: Exponents>: Exponents;
}

impl Order for Less {
    type IfEqual<Then: Exponents, Otherwise: Exponents> = Otherwise;
    type Merge<A: Key, M: Integer, As: Exponents, B: Key, N: Integer, Bs: Exponents> =
        Factor<A, M, As::TimesList<B, N, Bs>>;
}

impl Order for Equal {
    type IfEqual<Then: Exponents, Otherwise: Exponents> = Then;
    type Merge<A: Key, M: Integer, As: Exponents, B: Key, N: Integer, Bs: Exponents> =
        <M::Plus<N> as Integer>::Before<A, As::Times<Bs>>;
}

impl Order for Greater {
    type IfEqual<Then: Exponents, Otherwise: Exponents> = Otherwise;
    type Merge<A: Key, M: Integer, As: Exponents, B: Key, N: Integer, Bs: Exponents> =
        Factor<B, N, Bs::TimesList<A, M, As>>;
}

/// The two keys differ. This lets one `From` impl per unit cover every other unit without overlapping
/// `From<T> for T`. `Local` is a type of the declaring crate: it tells the coherence check that no other crate
/// can add an impl.
pub trait Differs<Other, Local> {
    type Holds;
}

/// Every measure type has a key. It is not part of `Measure`, because with `Local` the coherence check can tell at
/// once that no other type has one.
pub trait Keyed<Local> {
    type Key;
    /// The key of a dimension's family, and `End` for any other type.
    type Family: Key;
    const ROLE: Option<&'static RoleInfo> = None;
}

macro_rules! digits {
    ($($digit:ident $versus:ident),+) => {
        pub trait Key {
            type Symbol;
            /// `()`, but for a family of points.
            type Origin;
            type Compare<Rhs: Key>: Order;
            type VersusEnd: Order;
            $(
                /// How a key that starts with this digit and goes on with `Rest` compares with `Self`.
                type $versus<Rest: Key>: Order;
            )+
        }
        impl<Root> Key for OriginOf<Root> {
            type Symbol = ();
            type Origin = Self;
            type Compare<Rhs: Key> = Rhs::VersusEnd;
            type VersusEnd = Equal;
            $(type $versus<Rest: Key> = Greater;)+
        }

        impl<Symbol> Key for End<Symbol> {
            type Origin = ();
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

/// Holds a type back while `Self` is not known, as it never is after an error.
pub trait Known {
    type Then<T>;
}

impl<K: ?Sized> Known for K {
    type Then<T> = T;
}

/// `Self` is `T`. As a bound on an associated type, it lets generic code see through that type.
pub trait Is<T> {
    type Type;
}

impl<T> Is<T> for T {
    type Type = T;
}

/// `T`, but only once `Condition` is known.
pub type After<Condition, T> = <Condition as Known>::Then<T>;

/// Nothing has it. Beside a second impl that needs it, rustc picks the real impl only if its conditions hold. Otherwise
/// it takes a lone impl on trust, and its associated types are known even after an error.
pub trait Impossible {}

pub struct Never<T>(PhantomData<T>);
