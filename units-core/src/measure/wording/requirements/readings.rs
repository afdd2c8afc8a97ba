//! The conditions that readings and levels fail, or that their operators have.

use super::Holding;
use crate::measure::Measure;
use crate::measure::formula::Pow;
use crate::measure::ops::{AddsTo, Subtracts};
use crate::measure::typelevel::factors::AreEqual;
use crate::measure::typelevel::form::{Absolute, Bare, IsAbsolute, IsReading, Linear, Zero, ZeroOf};
use crate::measure::typelevel::key::{After, Impossible, Is, Never};
use crate::measure::typelevel::kind::ExponentsOf;
use crate::measure::typelevel::logic::{Bool, No};
use crate::measure::typelevel::origin::{Composed, Delta, FromZero, Point};

/// It is a measure or a dimension of one, and so has sums, products and signs.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no unit",
    label = "expected a measure, such as `Meter(1.0)`, or a type bound by `Linear` or `Affine`"
)]
pub trait NotAReading: Measure {
    #[doc(hidden)]
    type ProofOfTrueZero;
}

impl<M: Measure, IsKnown, IsNoLevel, IsNoPoint, IsNoReading> NotAReading for M
where
    Holding<M>: HasKnownZero<M, Holds = IsKnown>,
    After<IsKnown, Holding<M>>: NoLevel<M, Holds = IsNoLevel>,
    After<IsNoLevel, Holding<M>>: NoPoint<M, Holds = IsNoPoint>,
    After<IsNoPoint, Holding<M>>: NoReading<M, Holds = IsNoReading>,
{
    type ProofOfTrueZero = IsNoReading;
}

/// `T`, once `M` is known to be no reading. Two operands then give one error between them.
pub type AfterNoReading<M, T> = After<<M as NotAReading>::ProofOfTrueZero, T>;

/// Each has a second impl that never applies, so that its `Holds` stays unknown where it fails.
macro_rules! conditions {
    ($($(#[$attribute:meta])+ $name:ident: $bound:path;)+) => {$(
        $(#[$attribute])+
        pub trait $name<M> {
            #[doc(hidden)]
            type Holds;
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<M: Measure> $name<M> for Holding<M> where ZeroOf<M>: $bound {
            type Holds = ();
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<M> $name<M> for Holding<M> where Never<M>: Impossible {
            type Holds = ();
        }
    )+};
}

conditions! {
    /// The bounds of `M` say whether it is a reading.
    #[diagnostic::on_unimplemented(
        message = "`{M}` is not known to have a true zero, which sums, products and signs need",
        label = "bound it by `units_si::bounds::Linear`; under `Affine`, subtract two for a `Difference`"
    )]
    HasKnownZero: Zero<Known = ()>;

    /// `M` is no level.
    #[diagnostic::on_unimplemented(
        message = "`{M}` is a level, and levels have no sum, product or sign",
        label = "convert it to a linear unit such as `Watt`, or subtract another level"
    )]
    NoLevel: Zero<IsLevel = No>;

    /// `M` can stand in `calculate!`: it is no level.
    #[diagnostic::on_unimplemented(
        message = "`calculate!` takes no level, and `{M}` is one or may be one",
        label = "a level needs a logarithm; use the plain operators, or a unit with a true zero such as `Watt`"
    )]
    Calculable: Zero<IsLevel = No>;

    /// `M` is no point.
    #[diagnostic::on_unimplemented(
        message = "`{M}` is a point, and points have no sum, product or sign",
        label = "those would depend on its origin; subtract another point for a plain measure"
    )]
    NoPoint: Zero<IsPoint = No>;

    /// `M` is no reading.
    #[diagnostic::on_unimplemented(
        message = "`{M}` is a reading, and readings have no sum, product or sign",
        label = "its zero is only a convention",
        note = "convert it to a unit that counts from the true zero, such as `Kelvin`, or subtract another reading"
    )]
    NoReading: HasTrueZero;
}

#[doc(hidden)]
pub trait HasTrueZero {}
impl HasTrueZero for Bare {}

impl HasTrueZero for Linear {}
impl HasTrueZero for Absolute {}

/// It can be added to the reading `R`: it is a difference of the same quantity.
#[diagnostic::on_unimplemented(
    message = "cannot add `{Self}` to the reading `{R}`",
    label = "only a difference of the same quantity can be added to a reading",
    note = "two readings have no sum; they have a difference, and a `math::mean`"
)]
pub trait AddsToReading<R>: AddsTo<R, Output = R> {}

#[diagnostic::do_not_recommend]
impl<M: AddsTo<R, Output = R>, R> AddsToReading<R> for M {}

/// At most one of `L` and `R` is a reading.
#[diagnostic::on_unimplemented(
    message = "cannot add the reading `{R}` to the reading `{L}`",
    label = "only a difference of the same quantity can be added to a reading",
    note = "two readings have no sum; they have a difference, and a `math::mean`"
)]
pub trait AreNotTwoReadings<L, R> {
    #[doc(hidden)]
    type Holds;
}

/// The two operands are not a reading and a temperature from the true zero.
#[diagnostic::on_unimplemented(
    message = "`{Absolute}` is no difference, so it cannot move the reading `{Reading}`",
    label = "for a rise or a fall, write `{Difference}`"
)]
pub trait MovesByNoAbsolute<Reading, Absolute, Difference> {
    #[doc(hidden)]
    type Holds;
}

/// `R` is no level of the quantity that `L` measures.
#[diagnostic::on_unimplemented(
    message = "`{R}` is a level, so it has no sum or difference with the linear `{L}`",
    label = "convert the level first, as in `level.to::<{L}>()`",
    note = "to raise the level itself, add a gain in `Decibel` to it"
)]
pub trait MeetsNoLevel<L, R> {
    #[doc(hidden)]
    type Holds;
}

pair_conditions! {
    MeetsNoLevel<L, R> where IsLevelOf<L, R>: Is<No>;
    AreNotTwoReadings<L, R> where IsReading<L>: Bool<And<IsReading<R>> = No>;
    MovesByNoAbsolute<A, B, D> with [A, B, D] where AreReadingAndAbsolute<L, R>: Is<No>;
}

type IsLevelOf<L, R> = <<ZeroOf<R> as Zero>::IsLevel as Bool>::And<AreEqual<ExponentsOf<L>, ExponentsOf<R>>>;

type IsMovedByAbsolute<L, R> = <IsReading<L> as Bool>::And<IsAbsolute<R>>;

/// Whether one of the two is a reading and the other a temperature from the true zero.
type AreReadingAndAbsolute<L, R> = <IsMovedByAbsolute<L, R> as Bool>::Or<<IsAbsolute<L> as Bool>::And<IsReading<R>>>;

/// `Then` if `M` is a temperature from the true zero.
pub(crate) type IfAbsolute<M, Then, Otherwise> = <IsAbsolute<M> as Bool>::If<Then, Otherwise>;

/// It is clearly a reading or clearly a difference. `Bar` serves as both.
#[diagnostic::on_unimplemented(
    message = "`{R} - {Self}` could mean two things",
    label = "`{Self}` can be a reading or a difference",
    note = "for the difference between two readings, write `a - b.to::<{R}>()`",
    note = "to lower the reading by that much, write `a - b.to::<{Difference}>()`"
)]
pub trait ReadingOrDifference<R, Difference> {}

#[diagnostic::do_not_recommend]
impl<M: Measure<Origin: Unambiguous>, R, Difference> ReadingOrDifference<R, Difference> for M {}

/// What must be clearly a reading or a difference, where `R` is taken from the dimension `L`. Unless that holds a
/// reading, it is a formula, which always is.
#[doc(hidden)]
pub type TakenFrom<L, R> = <IsReading<L> as Bool>::If<<R as Subtracts<L>>::Checked<Pow<L, 1>>, Pow<L, 1>>;

/// Implemented for an origin. A formula counts as a difference, as a lapse rate times a height is.
#[doc(hidden)]
pub trait Unambiguous {}
impl Unambiguous for Point {}
impl Unambiguous for Delta {}
impl Unambiguous for FromZero {}
impl Unambiguous for Composed {}

/// Nothing has this: it carries the message for `*` and `/` on the reading `R`.
#[diagnostic::on_unimplemented(
    message = "`{R}` is a reading, and readings cannot be multiplied or divided",
    label = "its zero is only a convention",
    note = "convert it to a unit that counts from the true zero, such as `Kelvin`, or subtract another reading"
)]
pub trait MultipliesReading<R> {
    /// It stays unknown, so the calls after the product add no errors.
    #[doc(hidden)]
    type Never;
    #[doc(hidden)]
    fn impossible() -> Self::Never;
}

/// It can be added to the level `L`: it is a gain.
#[diagnostic::on_unimplemented(
    message = "cannot add `{Self}` to the level `{L}`",
    label = "only a gain, such as `Decibel`, can be added to a level",
    note = "to combine two signals, add the powers in watts: `a.to::<Watt>() + b.to::<Watt>()`"
)]
pub trait AddsToLevel<L>: AddsTo<L, Output = L> {}

#[diagnostic::do_not_recommend]
impl<M: AddsTo<L, Output = L>, L> AddsToLevel<L> for M {}

/// It can be subtracted from the level `L`. Nothing is both a level and a gain.
pub trait LevelOrGain<L, Gain> {}

impl<M, L, Gain> LevelOrGain<L, Gain> for M {}

/// Nothing has this: it carries the message for `*` and `/` on the level `L`.
#[diagnostic::on_unimplemented(
    message = "`{L}` is a level, and levels cannot be multiplied or divided",
    label = "add a gain in `Decibel`, or convert it to a linear unit such as `Watt`"
)]
pub trait MultipliesLevel<L> {
    #[doc(hidden)]
    type Never;
    #[doc(hidden)]
    fn impossible() -> Self::Never;
}

/// Nothing has this: it carries the message for `sum` on the level `L`.
#[diagnostic::on_unimplemented(
    message = "`{L}` is a level, and levels have no sum",
    label = "add the powers in watts: `.map(|level| level.to::<Watt>()).sum()`"
)]
pub trait SumsToLevel<L> {
    #[doc(hidden)]
    fn impossible() -> L;
}

/// Nothing has this: it carries the message for `sum` on the reading `R`.
#[diagnostic::on_unimplemented(
    message = "`{R}` is a reading, and readings have no sum",
    label = "its zero is only a convention",
    note = "`math::mean` gives their mean"
)]
pub trait SumsToReading<R> {
    #[doc(hidden)]
    fn impossible() -> R;
}
