//! What a measure is of (its kind), how it behaves in sums (its form), and what it counts from (its origin).

use core::marker::PhantomData;

use super::factors::Exponents;
use super::key::{End, Key};
use crate::data::{Origin, QuantityInfo};
use crate::types::measure::Measure;

pub trait Kind {
    type Exponents: Exponents;
    /// The kind itself for a named quantity, and `Any` for a formula.
    type Name: Tag;
}

pub trait NamedKind: Kind<Name = Self> + Specific + Sized {
    const QUANTITY: &'static QuantityInfo;
}

pub struct Unnamed<E>(PhantomData<E>);

impl<E: Exponents> Kind for Unnamed<E> {
    type Exponents = E;
    type Name = Any;
}

pub type ExponentsOf<M> = <<M as Measure>::Kind as Kind>::Exponents;

/// The tag that matches every other.
pub struct Any;
/// A tag that matches only itself and `Any`.
pub trait Specific {}

pub trait Tag: Matches<Self> + Matches<Any> + Sized {}
impl Tag for Any {}
impl<S: Specific> Tag for S {}

pub trait Matches<Other> {}
impl<Other> Matches<Other> for Any {}
impl<S: Specific, Other: MatchedBy<S>> Matches<Other> for S {}

/// `Matches` seen from the other side. A bound can only speak of its subject, and needs both directions.
pub trait MatchedBy<S> {}
impl<S> MatchedBy<S> for Any {}
impl<S: Specific> MatchedBy<S> for S {}

/// All that generic code needs to know of a tag that matches `S`. Naming `Any` too keeps rustc from settling
/// on `S` while the target of a conversion is still unknown.
pub trait Fits<S>: Matches<S> + Matches<Any> + MatchedBy<S> {}
impl<S, T: Matches<S> + Matches<Any> + MatchedBy<S>> Fits<S> for T {}

/// The origin of a reading. Most units have `Any`: they count from the true zero and serve as differences too.
pub struct Point;
/// The origin of a unit that is only ever a difference.
pub struct Delta;
impl Specific for Point {}
impl Specific for Delta {}

/// The origins that a declaration can take from its trait.
pub trait LinearOrigin: Tag {
    const ORIGIN: Origin;
}

impl LinearOrigin for Any {
    const ORIGIN: Origin = Origin::Absolute;
}

impl LinearOrigin for Delta {
    const ORIGIN: Origin = Origin::Difference;
}

pub trait Form {
    /// `End` for a measure in no role.
    type Family: Key;
}

pub struct Linear;
pub struct Reading;
pub struct Role<Family, Inner>(PhantomData<(Family, Inner)>);

impl Form for Linear {
    type Family = End;
}

impl Form for Reading {
    type Family = End;
}

impl<Family: Key, Inner> Form for Role<Family, Inner> {
    type Family = Family;
}

/// What a quantity's trait tells the declarations that name it: a kind, and the origin of their units.
pub trait Declared {
    type Kind;
    type Origin;
}

impl<K, O> Declared for (K, O) {
    type Kind = K;
    type Origin = O;
}
