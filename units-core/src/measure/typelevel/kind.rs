//! What a measure is of, which is its kind, and the tags that tell two kinds with the same exponents apart.

use core::marker::PhantomData;

use super::factors::Exponents;
use super::logic::{Bool, No};
use super::origin::LinearOrigin;
use crate::data::QuantityInfo;
use crate::measure::Measure;
use crate::measure::wording::blame::{Neither, Side, Source, Target, Turning};

/// What a measure measures. Two kinds convert if their exponents are equal and their names match.
pub trait Kind {
    type Exponents: Exponents;
    /// The kind itself for a named quantity, and `Any` for a formula.
    type Name: Tag;
    /// Whether it is the frequency, which counts cycles and so takes no radians.
    type IsInCycles: Bool;
    /// The origin of its units that count from the true zero.
    type FromTrueZero: LinearOrigin;
}

/// The kind of a declared quantity, such as `Length`.
pub trait NamedKind: Kind<Name = Self> + Specific + Sized {
    const QUANTITY: &'static QuantityInfo;
}

/// The kind of a formula with the exponents `E`.
pub struct Unnamed<E>(PhantomData<E>);

impl<E: Exponents> Kind for Unnamed<E> {
    type Exponents = E;
    type Name = Any;
    type IsInCycles = No;
    type FromTrueZero = Any;
}

/// The kind of a formula in turns that is taken for a frequency. It never converts.
pub struct Turns<E>(PhantomData<E>);

impl<E: Exponents> Kind for Turns<E> {
    type Exponents = E;
    type Name = Turning;
    type IsInCycles = No;
    type FromTrueZero = Any;
}

impl Tag for Turning {
    type Blame<Other: Tag> = Self;
    type BlameAsTarget = Target;
}

pub type ExponentsOf<M> = <<M as Measure>::Kind as Kind>::Exponents;
pub type NameOf<M> = <<M as Measure>::Kind as Kind>::Name;

/// The tag that matches every other.
pub struct Any;
/// A tag that matches only itself and `Any`.
pub trait Specific {}

/// The name of a kind, or a part of an origin. `Joule` does not convert to `NewtonMeter`, because their names are two
/// `Specific` tags. A formula's name is `Any`, so it converts to both.
pub trait Tag: Matches<Self> + Matches<Any> + Sized {
    /// Which side an error about exponents blames, if this names the source and `Other` the target. It is the side that
    /// is a formula, and the source if both are.
    type Blame<Other: Tag>: Side;
    /// Which side it blames if this names the target, and the source is no formula.
    type BlameAsTarget: Side;
}

impl Tag for Any {
    type Blame<Other: Tag> = Source;
    type BlameAsTarget = Target;
}

/// The name of a bare number. It matches every other, as a formula's does, but is never blamed.
pub struct Nameless;

impl Tag for Nameless {
    type Blame<Other: Tag> = Other::BlameAsTarget;
    type BlameAsTarget = Neither;
}

impl<S: Specific> Tag for S {
    type Blame<Other: Tag> = Other::BlameAsTarget;
    type BlameAsTarget = Neither;
}

/// A measure with this tag may convert to one with the tag `Other`.
pub trait Matches<Other>: Meets<Other> {}
impl<Other> Matches<Other> for Any {}
impl<Other> Matches<Other> for Nameless {}
impl<Other> Matches<Other> for Turning {}
impl<S: Specific, Other: MatchedBy<S>> Matches<Other> for S {}

/// `S` matches this tag. Generic code needs both directions, and a bound on a tag can only have that tag as its subject.
pub trait MatchedBy<S>: MetBy<S> {}
impl<S> MatchedBy<S> for Any {}
impl<S> MatchedBy<S> for Nameless {}
impl<S: Specific> MatchedBy<S> for S {}

/// Rustc can tell whether the two tags match. That fails only for the tag of a type parameter, which gets its own error.
pub trait Meets<Other> {}
impl<Other> Meets<Other> for Any {}
impl<Other> Meets<Other> for Nameless {}
impl<Other> Meets<Other> for Turning {}
impl<S: Specific, Other: MetBy<S>> Meets<Other> for S {}

/// `S` meets this tag, as in [`MatchedBy`].
pub trait MetBy<S> {}
impl<S> MetBy<S> for Any {}
impl<S> MetBy<S> for Nameless {}
impl<S, Other: Specific> MetBy<S> for Other {}

/// All that generic code needs to know of a tag that matches `S`.
///
/// If `Matches<S>` were the only such bound, rustc would infer from it that the target of every conversion has the tag
/// `S`. `Matches<Any>` is there to give it a second choice.
pub trait Fits<S>: Matches<S> + Matches<Any> + Meets<Nameless> + MatchedBy<S> {}
impl<S, T: Matches<S> + Matches<Any> + Meets<Nameless> + MatchedBy<S>> Fits<S> for T {}
