//! What a measure is of (its kind), how it behaves in sums (its form), and what it counts from (its origin).

use core::marker::PhantomData;

use super::blame::{Neither, Side, Source, Target, Turning};
use super::factors::Exponents;
use super::key::{End, Key};
use super::logic::{Bool, No, Yes};
use crate::data::{Origin, QuantityInfo};
use crate::types::measure::Measure;

/// What a measure measures. Two kinds convert if their exponents are equal and their names match.
pub trait Kind {
    type Exponents: Exponents;
    /// The kind itself for a named quantity, and `Any` for a formula.
    type Name: Tag;
    /// Whether it is the frequency, which counts cycles and so takes no radians.
    type IsInCycles: Bool;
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
}

/// The kind of a formula in turns that is taken for a frequency. It never converts.
pub struct Turns<E>(PhantomData<E>);

impl<E: Exponents> Kind for Turns<E> {
    type Exponents = E;
    type Name = Turning;
    type IsInCycles = No;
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

/// The name of a kind, or the origin of a measure. `Joule` does not convert to `NewtonMeter`, because their names are two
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

/// Which sums a measure takes part in. `ops/rules.rs` has the rule for each pair of forms.
pub trait Form {
    /// The key of a dimension's or a point's family, and `End` for any other measure.
    type Family: Key;
    /// The measure whose exponents a sum with `M` compares. It is `M`, except that a level's is a gain.
    type Step<M: Measure>: Measure;
    /// The origin of the same amount counted from the true zero.
    type LinearOrigin<Own: Tag>: Tag;
    /// What its zero is: `Linear`, `Reading`, `Level` or `Anchored`.
    type Zero: Zero;
}

/// The forms of a measure in no role.
pub trait Zero {
    /// Always `()`. Generic code can prove that only if a bound says what the form is, so it tests for such a bound.
    type Known;
    type IsLevel: Bool;
    type IsPoint: Bool;
    type IsReading: Bool;
}

macro_rules! zeros {
    ($($form:ty: $is_level:ident $is_point:ident $is_reading:ident,)+) => {$(
        impl Zero for $form {
            type Known = ();
            type IsLevel = $is_level;
            type IsPoint = $is_point;
            type IsReading = $is_reading;
        }
    )+};
}

zeros! {
    Linear: No No No,
    Bare: No No No,
    Level: Yes No No,
    Anchored<()>: No Yes No,
    Reading: No No Yes,
}

/// What a point counts from, and `()` for any other measure.
pub type CountsFrom<M> = <<<M as Measure>::Form as Form>::Family as Key>::Origin;

pub type ZeroOf<M> = <<M as Measure>::Form as Form>::Zero;
pub type IsReading<M> = <ZeroOf<M> as Zero>::IsReading;

pub struct Linear;
pub struct Reading;
pub struct Level;
/// The form of a number with no unit.
pub struct Bare;
/// The form of a dimension, which holds a measure of the form `Inner`.
pub struct Role<Family, Inner>(PhantomData<(Family, Inner)>);
/// The form of a point, which counts from the origin of its family.
pub struct Anchored<Family>(PhantomData<Family>);

impl Form for Linear {
    type LinearOrigin<Own: Tag> = Own;
    type Step<M: Measure> = M;
    type Family = End;
    type Zero = Self;
}

impl Form for Reading {
    type LinearOrigin<Own: Tag> = Any;
    type Step<M: Measure> = M;
    type Family = End;
    type Zero = Self;
}

impl Form for Level {
    type LinearOrigin<Own: Tag> = Any;
    type Step<M: Measure> = M::Plain;
    type Family = End;
    type Zero = Self;
}

impl Form for Bare {
    type LinearOrigin<Own: Tag> = Own;
    type Step<M: Measure> = M;
    type Family = End;
    type Zero = Self;
}

impl<Family: Key, Inner: Form> Form for Role<Family, Inner> {
    type LinearOrigin<Own: Tag> = Inner::LinearOrigin<Own>;
    type Step<M: Measure> = M;
    type Family = Family;
    type Zero = Inner::Zero;
}

impl<Family: Key> Form for Anchored<Family> {
    type LinearOrigin<Own: Tag> = Own;
    type Step<M: Measure> = M;
    type Family = Family;
    type Zero = Anchored<()>;
}

/// What a quantity's trait tells the declarations that name it: its first unit, and the origin of their units.
pub trait Declared {
    type FirstUnit;
    type Kind;
    type Origin;
}

impl<U: Measure, O> Declared for (U, O) {
    type FirstUnit = U;
    type Kind = U::Kind;
    type Origin = O;
}
