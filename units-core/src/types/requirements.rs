//! The conditions that compile errors name.
//!
//! Each is a trait whose only job is to carry one message. All are implemented automatically, and none is meant
//! to be implemented by hand.

use crate::data::Shape;
use crate::number::Number;
use crate::number::route::refuse_loss;
pub use crate::types::bound::{NumberParameter, PointOf, Quantity};
use crate::types::converts_to::ConvertsTo;
use crate::types::explained::explained;
use crate::types::formula::{Pow, Root};
use crate::types::measure::Measure;
pub use crate::types::ops::{AddsTo, DividesWithRest, SubtractsFrom};
use crate::types::ops::{BareNumber, Operand, OperandOf, ProductRule, WithUnit};
use crate::types::routes::{Between, ToOne};
use crate::types::typelevel::blame::Side;
use crate::types::typelevel::factors::{Divisible, Nil};
use crate::types::typelevel::integer::{Constant, IntegerOf, Tabulated};
use crate::types::typelevel::key::{Differs, End, Impossible, Is, Key, Keyed, Known, Never};
use crate::types::typelevel::kind::{Any, ExponentsOf, Form, Kind, Linear, Matches, Role, Specific};

// The four conditions of a conversion are implemented for its target. Were they on the source, as `ConvertsTo` and
// `Into` are, rustc would print the message of those traits in place of theirs.

/// It measures the same quantity as `M`.
#[diagnostic::on_unimplemented(
    message = "`{M}` and `{Self}` measure different things",
    label = "cannot be expressed in `{Self}`"
)]
pub trait SameQuantityAs<M> {}

#[diagnostic::do_not_recommend]
impl<M: Measure, U: Measure> SameQuantityAs<M> for U where
    M::Kind: Kind<Exponents = ExponentsOf<U>, Name: Matches<<U::Kind as Kind>::Name>>
{
}

/// It can be held against `M`. Only a generic measure of another quantity cannot.
#[diagnostic::on_unimplemented(
    message = "`{M}` and `{Self}` measure different things",
    label = "cannot be expressed in `{Self}`"
)]
pub trait ComparableWith<M> {
    #[doc(hidden)]
    type Side: Side;
}

/// A formula with these exponents has those that are `Wanted`.
#[diagnostic::on_unimplemented(
    message = "this formula is in `{Self}`, where `{Wanted}` is wanted",
    label = "it lacks a factor of `{Factor}`"
)]
pub trait HasFactors<Wanted, Factor> {
    #[doc(hidden)]
    type Holds;
}

/// As [`HasFactors`], where the angle is all that could differ.
#[diagnostic::on_unimplemented(
    message = "this formula is in `{Self}`, where `{Wanted}` is wanted",
    label = "it lacks a factor of `{Factor}`, which `.to_with_radians()` supplies"
)]
pub trait HasRadians<Wanted, Factor> {
    #[doc(hidden)]
    type Holds;
}

/// `A` and `B` are one type of number.
#[diagnostic::on_unimplemented(
    message = "cannot mix `{A}` and `{B}`: the two sides hold different types of number",
    label = "change one with `.cast()`, or write it with the other's number, as in `Meter::new(1_f32)`",
    note = "a unit written without a number holds `f64`, or `f32` if it comes from `f32::prelude`"
)]
pub trait SameNumbers<Other, A, B> {
    #[doc(hidden)]
    type Holds;
}

/// It is a formula or `Unitless`. Where it cancels, a bare number beside it has one meaning.
pub trait MeetsNumbers {}

/// A measure that holds `A` is what a quantity bound for the number `B` takes.
#[diagnostic::on_unimplemented(
    message = "this measure holds `{A}`, but the bound asks for `{B}`",
    label = "name its number in the bound, as in `impl Length<{A}>`, or change it with `.cast()`",
    note = "`impl Length` is for `f64`, or for `f32` if it comes from `f32::prelude`"
)]
pub trait NumberOfBound<Other, A, B> {
    #[doc(hidden)]
    type Holds;
}

#[diagnostic::do_not_recommend]
impl<H, A, B> NumberOfBound<H, A, B> for H {
    type Holds = ();
}

/// The subject of a condition on `T`. Were that `T` itself, rustc would often print another trait's message.
pub struct Holding<T>(core::marker::PhantomData<T>);

/// It holds the same type of number as `M`.
#[diagnostic::on_unimplemented(
    message = "`{M}` and `{Self}` hold different types of number",
    label = "a conversion keeps the type of number",
    note = "a unit written without one holds `f64`: name it, as in `Meter<f32>`, or change it with `.cast()`"
)]
pub trait SameNumberAs<M: Measure>: Measure<Number = M::Number> {}

#[diagnostic::do_not_recommend]
impl<M: Measure, U: Measure<Number = M::Number>> SameNumberAs<M> for U {}

/// It and `M` are both plain, or are dimensions of one family.
#[diagnostic::on_unimplemented(
    message = "`{M}` and `{Self}` play different roles",
    label = "cannot stand for `{Self}`",
    note = "a dimension converts only within its family: wrap a plain measure in it, or take it out with `.value`"
)]
pub trait SameRoleAs<M> {}

#[diagnostic::do_not_recommend]
impl<M: Measure, U: Measure> SameRoleAs<M> for U where M::Form: Form<Family = <U::Form as Form>::Family> {}

/// It and `M` are not a reading and a difference, such as `Celsius` and `DeltaCelsius`.
#[diagnostic::on_unimplemented(
    message = "one of `{M}` and `{Self}` is a reading, and the other a difference between readings",
    label = "cannot be expressed in `{Self}`",
    note = "add a difference to a reading to get a reading; subtract two readings to get a difference"
)]
pub trait SameOriginAs<M> {}

#[diagnostic::do_not_recommend]
impl<M: Measure<Origin: Matches<U::Origin>>, U: Measure> SameOriginAs<M> for U {}

// The two conditions of `From` are implemented for the pair: either type may be the subject of the bound that failed.

/// `M` is known to be a measure with another name than `U`, which `From` needs and `to` does not.
#[diagnostic::on_unimplemented(
    message = "`from` and `into` cannot turn `{M}` into `{U}`",
    label = "write `.to()` between formulas, generic measures or dimensions, and `from_std` for a `Duration`",
    note = "they take a measure with another name; wrap a bare number in its unit"
)]
pub trait Distinct<M, U> {
    /// The pair, once `M` is known to have a key. Until then bounds on it wait, which spares the coherence check most
    /// of its work, and a bare number a second error.
    #[doc(hidden)]
    type Checked;
}

#[diagnostic::do_not_recommend]
impl<M: Keyed<U, Key: Differs<U::Key, U>>, U: Keyed<U>> Distinct<M, U> for (M, U) {
    type Checked = <M::Key as Known>::Then<Self>;
}

/// `M` converts to `U`, or else an error says which factor it lacks.
pub trait TurnsInto<M, U> {
    #[doc(hidden)]
    const LOSSLESS: ();
    #[doc(hidden)]
    fn convert(measure: M, lossless: ()) -> U;
}

explained! {
    M => U;
    impl[M: Measure, U: Measure, OneNumber][TurnsInto<M, U> for (M, U)] where [
        Holding<M::Number>: SameNumbers<Holding<U::Number>, M::Number, U::Number, Holds = OneNumber>,
        After<OneNumber, U>: SameNumberAs<M>,
        After<OneNumber, After<NoFactorLacks, (M, U)>>: Convertible<M, U>,
    ] {
        const LOSSLESS: () = refuse_loss::<M::Number, Between<M, U>>();

        #[inline(always)]
        #[track_caller]
        fn convert(measure: M, (): ()) -> U {
            U::from_number(measure.value().converted_by::<Between<M, U>>())
        }
    }
}

/// `M` converts to `U`.
#[diagnostic::on_unimplemented(
    message = "`{M}` does not convert to `{U}`",
    label = "expected the same quantity, in the same role and type of number"
)]
pub trait Convertible<M, U> {}

#[diagnostic::do_not_recommend]
impl<M: ConvertsTo<U>, U: Measure> Convertible<M, U> for (M, U) {}

/// `M` is a unit whose number is known to be a [`Number`].
#[diagnostic::on_unimplemented(
    message = "`{M}` has no arithmetic, as its number is not known to be a `Number`",
    label = "add `units_si::Number` to the bounds of its number, as in `T: Float + Number`"
)]
pub trait HoldsANumber<M> {
    #[doc(hidden)]
    type Holds;
}

#[diagnostic::do_not_recommend]
impl<M: Measure> HoldsANumber<M> for Holding<M> {
    type Holds = ();
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<M> HoldsANumber<M> for Holding<M>
where
    Never<M>: Impossible,
{
    type Holds = ();
}

/// It is a measure, and not a bare number.
#[diagnostic::on_unimplemented(message = "`{Self}` has no unit", label = "expected a measure, such as `Meter(1.0)`")]
pub trait HasUnit: Measure {}

// Unlike `Measure`, this has no list of impls for rustc to print.
#[diagnostic::do_not_recommend]
impl<M: Measure> HasUnit for M {}

/// It is a measure or a dimension of one, and so has sums, products and signs.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is a reading, and readings have no sum, product or sign",
    label = "its zero is only a convention",
    note = "convert it to a unit that counts from the true zero (`Kelvin`, or `Watt` for a level), or subtract another"
)]
pub trait NotAReading: Measure {}

#[diagnostic::do_not_recommend]
impl<M: Measure<Form: HasTrueZero>> NotAReading for M {}

#[doc(hidden)]
pub trait HasTrueZero {}
impl HasTrueZero for Linear {}
impl<Family: Key> HasTrueZero for Role<Family, Linear> {}

/// All its exponents are zero.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a ratio",
    label = "its units do not cancel",
    note = "divide it by a measure of the same quantity first"
)]
pub trait IsRatio: Measure {
    #[doc(hidden)]
    const LOSSLESS_RATIO: ();
}

explained! {
    M => BareNumber<f64>;
    impl[M: Measure][IsRatio for M] where [After<NoFactorLacks, M>: Cancels] {
        const LOSSLESS_RATIO: () = refuse_loss::<M::Number, ToOne<M>>();
    }
}

/// What [`IsRatio`] asks once no factor is missing.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a ratio",
    label = "its units do not cancel",
    note = "divide it by a measure of its quantity; for a gain in decibels, write `power_ratio()` or `amplitude_ratio()`"
)]
pub trait Cancels {}

#[diagnostic::do_not_recommend]
impl<M: Measure<Kind: Kind<Exponents = Nil>, Form: HasTrueZero + Form<Family = End>>> Cancels for M {}

/// `N` is an exponent that formulas support.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be raised to the power {N}",
    label = "powers run from -40 to 40"
)]
pub trait HasPower<const N: i32>: Measure {
    #[doc(hidden)]
    type Checked: Is<Pow<Self::Plain, N>, Type = Pow<Self::Plain, N>>;
}

#[diagnostic::do_not_recommend]
impl<M: Measure, const N: i32> HasPower<N> for M
where
    Constant<N>: Tabulated,
{
    type Checked = <IntegerOf<N> as Known>::Then<Pow<M::Plain, N>>;
}

/// It is `Pow<M::Plain, N>`. Where there is no such power it stays unknown, so the calls after it add no errors.
pub type PowerOf<M, const N: i32> = <<M as HasPower<N>>::Checked as Is<Pow<<M as Measure>::Plain, N>>>::Type;

/// It is `Root<M::Plain, N>`, or unknown where there is no such root.
pub type RootOf<M, const N: i32> = <<M as HasRoot<N>>::Checked as Is<Root<<M as Measure>::Plain, N>>>::Type;

/// `N` is positive, and leaves exponents in wholes, halves or thirds.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no root of degree {N}",
    label = "the exponents of the result would not be wholes, halves or thirds"
)]
pub trait HasRoot<const N: i32>: Measure {
    #[doc(hidden)]
    type Checked: Is<Root<Self::Plain, N>, Type = Root<Self::Plain, N>>;
}

#[diagnostic::do_not_recommend]
impl<M: Measure, const N: i32> HasRoot<N> for M
where
    Constant<N>: Tabulated,
    ExponentsOf<M>: Divisible<IntegerOf<N>>,
{
    type Checked = Root<M::Plain, N>;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<M: Measure, const N: i32> HasRoot<N> for M
where
    Never<M>: Impossible,
{
    type Checked = Root<M::Plain, N>;
}

/// It can multiply and divide `L`.
#[diagnostic::on_unimplemented(
    message = "cannot multiply or divide `{L}` by `{Self}`",
    label = "expected a measure or a number, with the same type of number"
)]
pub trait FactorOf<L: Measure>: OperandOf<L::Number> {
    /// The type of `L * Self`.
    type Product: Measure<Number = L::Number>;
    /// The type of `L / Self`.
    type Quotient: Measure<Number = L::Number>;
}

#[cfg_attr(doc, doc(hidden))]
#[diagnostic::do_not_recommend]
impl<L: NotAReading, M: Operand<__Raw = L::Number>> FactorOf<L> for M
where
    (WithUnit<L::Plain>, M::__Class): ProductRule<L>,
{
    type Product = <(WithUnit<L::Plain>, M::__Class) as ProductRule<L>>::Product;
    type Quotient = <(WithUnit<L::Plain>, M::__Class) as ProductRule<L>>::Quotient;
}

/// It can be added to the reading `R`: it is a difference of the same quantity.
#[diagnostic::on_unimplemented(
    message = "cannot add `{Self}` to the reading `{R}`",
    label = "only a difference of the same quantity can be added to a reading",
    note = "two readings have no sum; they have a difference, and a `math::mean`"
)]
pub trait AddsToReading<R>: AddsTo<R, Output = R> {}

#[diagnostic::do_not_recommend]
impl<M: AddsTo<R, Output = R>, R> AddsToReading<R> for M {}

/// It is clearly a reading or clearly a difference. `Kelvin` is both.
#[diagnostic::on_unimplemented(
    message = "`{R} - {Self}` could mean two things",
    label = "`{Self}` can be a reading or a difference",
    note = "for the difference between two readings, write `a - b.to::<{R}>()`",
    note = "to lower the reading by that much, write `a - b.to::<{Difference}>()`"
)]
pub trait ReadingOrDifference<R, Difference> {}

#[diagnostic::do_not_recommend]
impl<M: Measure, R, Difference> ReadingOrDifference<R, Difference> for M where
    (M::Origin, <M::Kind as Kind>::Name): Unambiguous
{
}

/// Implemented for an origin and a name. A formula counts as a difference, as a lapse rate times a height is.
#[doc(hidden)]
pub trait Unambiguous {}
impl<Origin: Specific, Name> Unambiguous for (Origin, Name) {}
impl Unambiguous for (Any, Any) {}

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

/// It can be subtracted from the level `L`. Unlike a kelvin, nothing is both a level and a gain.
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

// No error names it, but a program may.
#[doc(hidden)]
pub trait ExpectedNumberIn<M> {}

impl<N, M: Operand> ExpectedNumberIn<M> for N {}

/// It holds some type of number. This lets a dimension take a measure of any.
#[diagnostic::on_unimplemented(message = "`{Self}` has no unit", label = "expected a measure, such as `Meter(1.0)`")]
pub trait HoldsNumber {
    /// The type of that number.
    type Held: Number;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<M: Operand<__Parameter: Number>> HoldsNumber for M {
    type Held = M::__Parameter;
}

/// A unit in a declaration's formula. With no supertraits, a type that is none gets one error.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a unit", label = "expected a unit, such as `Meter`")]
pub trait InFormula {
    #[doc(hidden)]
    const SHAPE: &'static Shape;
}

#[diagnostic::do_not_recommend]
impl<M: Measure> InFormula for M {
    const SHAPE: &'static Shape = <M as Measure>::SHAPE;
}
