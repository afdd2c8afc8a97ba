//! The conditions that compile errors name.
//!
//! Each is a trait whose only job is to carry one message. All are implemented automatically, and none is meant
//! to be implemented by hand.

/// Implements each condition for the pair of measures `L` and `R`, so that its error names nothing but the two. The
/// second impl never applies, and keeps `Holds` unknown where the first fails.
macro_rules! pair_conditions {
    ($($name:ident<$($parameter:ident),+> $(with [$($extra:ident),+])? where $subject:ty: $bound:path;)+) => {$(
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<L: Measure, R: Measure $($(, $extra)+)?> $name<$($parameter),+> for Holding<(L, R)> where $subject: $bound {
            type Holds = ();
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<L, R $($(, $extra)+)?> $name<$($parameter),+> for Holding<(L, R)> where Never<L>: Impossible {
            type Holds = ();
        }
    )+};
}

mod factors;
mod numbers;
mod origins;
mod ranges;
mod readings;

pub use self::factors::*;
pub use self::numbers::*;
pub use self::origins::*;
pub use self::ranges::*;
pub use self::readings::*;
use crate::data::Shape;
use crate::measure::Measure;
use crate::measure::converts_to::ConvertsTo;
pub use crate::measure::converts_to::{Commensurate, ComparesWith};
use crate::measure::formula::{Pow, Root};
pub use crate::measure::ops::{AddsTo, DividesWithRest, SubtractsFrom};
use crate::measure::ops::{BareNumber, Operand, OperandOf, ProductRule, WithUnit};
pub use crate::measure::quantity::{NumberParameter, PointOf, Quantity};
use crate::measure::routes::{Between, ToOne};
use crate::measure::typelevel::factors::{Divisible, Nil};
use crate::measure::typelevel::form::{AreRivals, CountsFrom, FamilyOf, Form};
use crate::measure::typelevel::integer::{Constant, IntegerOf, Tabulated};
use crate::measure::typelevel::key::{Differs, End, Impossible, Is, Key, Keyed, Known, Never};
use crate::measure::typelevel::kind::{ExponentsOf, Kind, Matches};
use crate::measure::typelevel::logic::No;
use crate::measure::typelevel::origin::{FootingOf, SideOf};
use crate::measure::wording::blame::Side;
use crate::measure::wording::explained::with_names::*;
use crate::number::Number;
use crate::number::route::refuse_loss;

// These conditions of a conversion are implemented for its target. Were they on the source, as `ConvertsTo` and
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

/// It can be held against `M`. Only a generic measure cannot, where its bounds do not say enough.
#[diagnostic::on_unimplemented(
    message = "`{M}` is not known to be of the quantity of `{Self}`",
    label = "behind a bound, a formula goes in `calculate!`, as in `calculate!(distance / time).to()`",
    note = "outside it, a generic measure has `+` and `-` only with its own type, and `*` and `/` only by a number",
    note = "where its quantity is unknown, write `rate.applied_to(amount)` or `part.fraction_of(whole)`"
)]
pub trait ComparableWith<M> {
    #[doc(hidden)]
    type Side: Side;
}

/// `A` and `B` are one type of number.
#[diagnostic::on_unimplemented(
    message = "cannot mix `{A}` and `{B}`: the two sides hold different types of number",
    label = "widen one, as in `.map(u32::from)`, or narrow the other with `.try_cast()`",
    note = "`calculate!(any_width: …)` mixes integers exactly, and `.cast()` goes to a float",
    note = "beside a complex or a dual number, `.promote()` a plain measure, and multiply by a plain number with `.times_plain()`",
    note = "a unit or a bound such as `Linear` holds `f64` unless it names a number, or `f32` if it comes from `f32`'s modules"
)]
pub trait SameNumbers<Other, A, B> {
    #[doc(hidden)]
    type Holds;
}

/// It is a formula or `Unitless`. Where it cancels, a bare number beside it has one meaning.
pub trait MeetsNumbers {}

/// Nothing has this: it carries the message for a float on the left of `+` or `-`, beside the named unit `M`.
#[diagnostic::on_unimplemented(
    message = "a bare number beside `{M}` could be in that unit or a plain ratio",
    label = "wrap the number in its unit, or take the measure's `.ratio()`"
)]
pub trait FollowsNumber<M> {
    #[doc(hidden)]
    type Never;
    #[doc(hidden)]
    fn impossible() -> Self::Never;
}

/// A measure that holds `A` is what a quantity bound for the number `B` takes.
#[diagnostic::on_unimplemented(
    message = "this measure holds `{A}`, but the bound asks for `{B}`",
    label = "name its number in the bound, as in `impl Length<{A}>`, or change it with `.map({B}::from)` or `.try_cast()`",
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
    note = "a unit written without one holds `f64`: name it, as in `Meter<f32>`, or change it with `.try_cast()`"
)]
pub trait SameNumberAs<M: Measure>: Measure<Number = M::Number> {}

#[diagnostic::do_not_recommend]
impl<M: Measure, U: Measure<Number = M::Number>> SameNumberAs<M> for U {}

/// `M` and `U` are both plain, or are dimensions of one family.
#[diagnostic::on_unimplemented(
    message = "`{M}` and `{U}` play different roles",
    label = "cannot stand for `{U}`",
    note = "a dimension converts only within its family: wrap a plain measure in it, or take it out with `.measure()`"
)]
pub trait SameRole<M, U> {
    #[doc(hidden)]
    type Holds;
}

/// `M` and `U` are not dimensions of two different families.
#[diagnostic::on_unimplemented(
    message = "`{M}` and `{U}` play different roles",
    label = "cannot stand beside `{U}`",
    note = "dimensions of two families meet only as plain measures: take one out with `.value`"
)]
pub trait RolesMeet<M, U> {
    #[doc(hidden)]
    type Holds;
}

/// The family that `M` has beside `U`: its own, or that of `U` if it is plain.
type FamilyBeside<M, U> = <FamilyOf<M> as Key>::Or<FamilyOf<U>>;

/// `L` and `R` are not two different dimensions of one family.
#[diagnostic::on_unimplemented(
    message = "`{L}` and `{R}` are different members of one family, so this could be either of two numbers",
    label = "convert one to the other with `.to()`, or take the plain measure out with `.value`"
)]
pub trait AreOneMember<L, R> {
    #[doc(hidden)]
    type Holds;
}

pair_conditions! {
    SameRole<L, R> where FamilyOf<L>: Is<FamilyOf<R>>;
    RolesMeet<L, R> where FamilyBeside<L, R>: Is<FamilyBeside<R, L>>;
    AreOneMember<L, R> where AreRivals<L, R>: Is<No>;
}

/// `M` is neither a point nor a dimension, as a run-time quantity must not be.
#[diagnostic::on_unimplemented(
    message = "`{M}` is a point or a dimension, and a `DynQuantity` would lose its origin or its factor",
    label = "go through the plain measure: take its `.value` or `.measure()`, or wrap the result"
)]
pub trait IsPlainAtRunTime<M> {}

#[diagnostic::do_not_recommend]
impl<M: Measure<Form: Form<Family = End>>> IsPlainAtRunTime<M> for Holding<M> {}

/// `M` is no dimension, as the argument for a quantity's trait must not be.
#[diagnostic::on_unimplemented(
    message = "`{M}` is a dimension, where a plain measure is wanted",
    label = "take the measure out of it with `.value` or `.measure()`"
)]
pub trait HasNoRole<M> {
    #[doc(hidden)]
    type Holds;
}

#[diagnostic::do_not_recommend]
impl<M: Measure<Form: Form<Family = End>>> HasNoRole<M> for Holding<M> {
    type Holds = ();
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<M> HasNoRole<M> for Holding<M>
where
    Never<M>: Impossible,
{
    type Holds = ();
}

/// It and `M` are not a reading and a difference, such as `Celsius` or `Kelvin` and `DeltaKelvin`.
#[diagnostic::on_unimplemented(
    message = "one of `{M}` and `{Self}` stands for a reading, and the other for a difference between readings",
    label = "cannot be expressed in `{Self}`",
    note = "add a difference to a reading to get a reading; subtract two readings to get a difference"
)]
pub trait SameOriginAs<M> {}

#[diagnostic::do_not_recommend]
impl<M: Measure, U: Measure> SameOriginAs<M> for U where SideOf<M>: Matches<SideOf<U>> {}

/// `M` and `U` are not a formula and a reading with an offset.
#[diagnostic::on_unimplemented(
    message = "one of `{M}` and `{U}` is a formula, and a formula is never a reading with an offset",
    label = "if the formula is a rise, add it to a reading",
    note = "if it counts from the true zero, convert it to a unit that does first, such as `Kelvin` or `Bar`"
)]
pub trait IsNoFormulaBesideAReading<M, U> {}

#[diagnostic::do_not_recommend]
impl<M: Measure, U: Measure> IsNoFormulaBesideAReading<M, U> for Holding<(M, U)> where
    FootingOf<M>: Matches<FootingOf<U>>
{
}

// The two conditions of `From` are implemented for the pair: either type may be the subject of the bound that failed.

/// `M` is known to be a measure with another name than `U`, which `From` needs and `to` does not.
#[diagnostic::on_unimplemented(
    message = "`from` and `into` cannot turn `{M}` into `{U}`",
    label = "for another unit write `.to()`, and for another number `.map(u32::from)` or `.try_cast()`",
    note = "they take a measure with another name; wrap a bare number in its unit, and write `from_std` for a `Duration`"
)]
pub trait Distinct<M, U> {
    /// The target, once the keys are known to differ. Until then bounds on it wait, which spares the coherence check most
    /// of its work, and a bare number a second error.
    #[doc(hidden)]
    type Checked;
}

#[diagnostic::do_not_recommend]
impl<M: Keyed<U, Key: Differs<U::Key, U, Holds = Differ>>, U: Keyed<U>, Differ> Distinct<M, U> for (M, U) {
    type Checked = After<Differ, To<U>>;
}

/// The target of a `from`. An error repeats the subject of each trait on its way, so this one leaves out the formula.
pub struct To<U>(core::marker::PhantomData<U>);

/// `M` converts to this target, or else an error says which factor it lacks.
pub trait Takes<M> {
    #[doc(hidden)]
    type Target;
    #[doc(hidden)]
    const LOSSLESS: ();
    #[doc(hidden)]
    fn convert(measure: M, lossless: ()) -> Self::Target;
}

/// `M` converts to `U`.
pub trait TurnsInto<M, U> {}

impl<M, U> TurnsInto<M, U> for (M, U) where To<U>: Takes<M> {}

explained! {
    M => U, blaming S::AsSource;
    impl[M: Measure, U: Measure, OneNumber, OneOrigin][Takes<M> for To<U>]
    where [
        After<NoFactorLacks, Holding<(CountsFrom<M>, CountsFrom<U>)>>: ShareAnOrigin<M, U, Holds = OneOrigin>,
        Holding<M::Number>: SameNumbers<Holding<U::Number>, M::Number, U::Number, Holds = OneNumber>,
        After<OneNumber, U>: SameNumberAs<M>,
        After<OneNumber, After<OneOrigin, (M, U)>>: Convertible<M, U>,
    ] {
        type Target = U;
        const LOSSLESS: () = refuse_loss::<M::Number, Between<M, U>>();

        #[inline(always)]
        #[track_caller]
        fn convert(measure: M, (): ()) -> U {
            U::__nearest(measure.value_in_own_unit().converted_by::<Between<M, U>>())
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
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no unit",
    label = "expected a measure, such as `Meter(1.0)`, or a type bound by `Linear` or `Affine`"
)]
pub trait HasUnit: Measure {}

// Unlike `Measure`, this has no list of impls for rustc to print.
#[diagnostic::do_not_recommend]
impl<M: Measure> HasUnit for M {}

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
impl<M: Measure<Kind: Kind<Exponents = Nil>, Form: Form<Family = End, Zero: HasTrueZero>>> Cancels for M {}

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
    message = "cannot take the root of degree {N} of `{Self}`",
    label = "the exponents of the result must be known to be wholes, halves or thirds"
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

/// It holds some type of number. This lets a dimension take a measure of any.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no unit",
    label = "expected a measure, such as `Meter(1.0)`, or a type bound by `Linear` or `Affine`"
)]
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
