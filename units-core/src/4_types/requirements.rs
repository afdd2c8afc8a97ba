//! The conditions that compile errors name.
//!
//! Each is a trait whose only job is to carry one message. All are implemented automatically, and none is meant
//! to be implemented by hand.

use crate::number::Number;
use crate::number::route::refuse_loss;
use crate::types::converts_to::ConvertsTo;
use crate::types::measure::Measure;
pub use crate::types::ops::{AddsTo, DividesWithRest, SubtractsFrom};
use crate::types::ops::{Operand, ProductRule, WithUnit};
use crate::types::routes::{Between, ToOne};
use crate::types::typelevel::factors::{Divisible, Nil};
use crate::types::typelevel::integer::{Constant, IntegerOf, Tabulated};
use crate::types::typelevel::key::{Differs, End, Key, Keyed, Known};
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

/// It is not that one of it and `M` is a reading and the other only a difference.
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
    label = "they take a measure with another name",
    note = "wrap a bare number in its unit; for a generic measure, or a dimension in another unit, write `.to()`"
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

/// `M` converts to `U`.
#[diagnostic::on_unimplemented(
    message = "`{M}` does not convert to `{U}`",
    label = "expected the same quantity, in the same role and type of number"
)]
pub trait Convertible<M, U> {
    #[doc(hidden)]
    const LOSSLESS: ();
    #[doc(hidden)]
    fn convert(measure: M, lossless: ()) -> U;
}

#[diagnostic::do_not_recommend]
impl<M: ConvertsTo<U>, U: Measure> Convertible<M, U> for (M, U) {
    const LOSSLESS: () = refuse_loss::<M::Number, Between<M, U>>();

    #[inline(always)]
    #[track_caller]
    fn convert(measure: M, lossless: ()) -> U {
        measure.convert_checked(lossless)
    }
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
    note = "convert it to a unit that counts from the true zero, such as `Kelvin`, or subtract another reading"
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

#[diagnostic::do_not_recommend]
impl<M: Measure<Kind: Kind<Exponents = Nil>, Form: HasTrueZero + Form<Family = End>>> IsRatio for M {
    const LOSSLESS_RATIO: () = refuse_loss::<M::Number, ToOne<M>>();
}

/// `N` is an exponent that formulas support.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be raised to the power {N}",
    label = "powers run from -40 to 40"
)]
pub trait HasPower<const N: i32>: Measure {}

#[diagnostic::do_not_recommend]
impl<M: Measure, const N: i32> HasPower<N> for M where Constant<N>: Tabulated {}

/// `N` is positive, and leaves exponents in wholes, halves or thirds.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no root of degree {N}",
    label = "the exponents of the result would not be wholes, halves or thirds"
)]
pub trait HasRoot<const N: i32>: Measure {}

#[diagnostic::do_not_recommend]
impl<M: Measure, const N: i32> HasRoot<N> for M
where
    Constant<N>: Tabulated,
    ExponentsOf<M>: Divisible<IntegerOf<N>>,
{
}

/// It can multiply and divide `L`.
#[diagnostic::on_unimplemented(
    message = "cannot multiply or divide `{L}` by `{Self}`",
    label = "expected a measure or a number, with the same type of number"
)]
pub trait FactorOf<L: Measure>: Operand<Raw = L::Number> {
    /// The type of `L * Self`.
    type Product: Measure<Number = L::Number>;
    /// The type of `L / Self`.
    type Quotient: Measure<Number = L::Number>;
}

#[diagnostic::do_not_recommend]
impl<L: NotAReading, M: Operand<Raw = L::Number>> FactorOf<L> for M
where
    (WithUnit<L::Plain>, M::Class): ProductRule<L>,
{
    type Product = <(WithUnit<L::Plain>, M::Class) as ProductRule<L>>::Product;
    type Quotient = <(WithUnit<L::Plain>, M::Class) as ProductRule<L>>::Quotient;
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
    #[doc(hidden)]
    fn impossible() -> R;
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

/// It is the type of number that a quantity bound asks of `M`.
// The quantity traits name this in the header of their impl, where a mismatch is reported with this message and not
// the quantity's. That takes the free `T` below.
#[diagnostic::on_unimplemented(
    message = "`{M}` holds `{Self}`, but this bound asks for another type of number",
    label = "wrong type of number",
    note = "a bound such as `impl Length` means `impl Length<f64>`: write `impl Length<{Self}>`, or use `.cast()`"
)]
pub trait ExpectedNumberIn<M> {
    #[doc(hidden)]
    type Expected;
}

#[diagnostic::do_not_recommend]
impl<N, M: Operand<Raw = T>, T> ExpectedNumberIn<M> for N {
    type Expected = T;
}

/// It holds some type of number. This lets a dimension take a measure of any.
#[diagnostic::on_unimplemented(message = "`{Self}` has no unit", label = "expected a measure, such as `Meter(1.0)`")]
pub trait HoldsNumber {
    /// The type of that number.
    type Held: Number;
}

#[diagnostic::do_not_recommend]
impl<M: Operand<Raw: Number>> HoldsNumber for M {
    type Held = M::Raw;
}
