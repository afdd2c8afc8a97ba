//! The conditions that compile errors name.
//!
//! Each is a trait whose only job is to carry one message. All are implemented automatically, and none is meant
//! to be implemented by hand.

use core::ops::Sub;

use crate::ops::{Adds, Operand, ProductRule, Subtracts, WithUnit};
use crate::route::ToOne;
use crate::typelevel::exponents::{Divisible, Nil};
use crate::typelevel::integer::{Constant, IntegerOf, Tabulated};
use crate::typelevel::key::{Differs, End, Key, Keyed};
use crate::typelevel::kind::{Any, ExponentsOf, Form, Kind, Linear, Matches, Role, Specific};
use crate::unit::RoleInfo;
use crate::{Measure, Number};

/// Both measure the same quantity.
#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{U}` measure different things",
    label = "cannot be expressed in `{U}`"
)]
pub trait SameQuantityAs<U> {}

#[diagnostic::do_not_recommend]
impl<M: Measure, U: Measure> SameQuantityAs<U> for M where
    M::Kind: Kind<Exponents = ExponentsOf<U>, Name: Matches<<U::Kind as Kind>::Name>>
{
}

/// Both hold the same type of number.
#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{U}` hold different types of number",
    label = "the number type must stay the same",
    note = "a unit written without one holds `f64`: name it, as in `Meter<f32>`, or change it with `.cast()`"
)]
pub trait SameNumberAs<U: Measure>: Measure<Number = U::Number> {}

#[diagnostic::do_not_recommend]
impl<M: Measure<Number = U::Number>, U: Measure> SameNumberAs<U> for M {}

/// Both are plain, or both are dimensions of one family.
#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{U}` play different roles",
    label = "cannot stand for `{U}`",
    note = "a dimension converts only within its family: wrap a plain measure in it, or take it out with `.value`"
)]
pub trait SameRoleAs<U> {}

#[diagnostic::do_not_recommend]
impl<M: Measure, U: Measure> SameRoleAs<U> for M where M::Form: Form<Family = <U::Form as Form>::Family> {}

/// It is not that one is a reading and the other only a difference.
#[diagnostic::on_unimplemented(
    message = "one of `{Self}` and `{U}` is a reading, and the other a difference between readings",
    label = "cannot be expressed in `{U}`",
    note = "add a difference to a reading to get a reading; subtract two readings to get a difference"
)]
pub trait SameOriginAs<U> {}

#[diagnostic::do_not_recommend]
impl<M: Measure<Origin: Matches<U::Origin>>, U: Measure> SameOriginAs<U> for M {}

/// The two are known to be different units or dimensions, which `From` needs and `to` does not.
#[diagnostic::on_unimplemented(
    message = "`from` and `into` cannot turn `{Self}` into `{U}`",
    label = "write `.to()` here",
    note = "they need two types that Rust can tell apart by name, and `to` does not"
)]
pub trait DistinctFrom<U> {
    /// `Self`. Bounds on it are not tried until this trait holds, which spares the coherence check most of its work.
    #[doc(hidden)]
    type Distinct;
    #[doc(hidden)]
    fn distinct(self) -> Self::Distinct;
}

#[diagnostic::do_not_recommend]
impl<M: Keyed<U, Key: Differs<U::Key, U>>, U: Keyed<U>> DistinctFrom<U> for M {
    type Distinct = M;

    #[inline(always)]
    fn distinct(self) -> M {
        self
    }
}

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
    const LOSSLESS_RATIO: () = crate::__refuse_loss!(M::Number: ToOne<M>);
}

/// `N` is an exponent that formulas support.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be raised to the power {N}",
    label = "powers run from -40 to 40"
)]
pub trait HasPower<const N: i32>: Measure {}

#[diagnostic::do_not_recommend]
impl<M: Measure, const N: i32> HasPower<N> for M where Constant<N>: Tabulated {}

/// `N` is positive and divides all its exponents.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no root of degree {N}",
    label = "the exponents of the result would not be whole"
)]
pub trait HasRoot<const N: i32>: Measure {}

#[diagnostic::do_not_recommend]
impl<M: Measure, const N: i32> HasRoot<N> for M
where
    Constant<N>: Tabulated,
    ExponentsOf<M>: Divisible<IntegerOf<N>>,
{
}

/// It can be added to `L`.
#[diagnostic::on_unimplemented(
    message = "cannot add `{Self}` to `{L}`",
    label = "expected a measure of the same quantity"
)]
pub trait AddsTo<L: Measure>: Adds<L, Output: Measure<Number = L::Number>> + Measure<Number = L::Number> {}

#[diagnostic::do_not_recommend]
impl<M: Adds<L, Output: Measure<Number = L::Number>> + Measure<Number = L::Number>, L: Measure> AddsTo<L> for M {}

/// It can be subtracted from `L`.
#[diagnostic::on_unimplemented(
    message = "cannot subtract `{Self}` from `{L}`",
    label = "expected a measure of the same quantity"
)]
pub trait SubtractsFrom<L: Measure>:
    Subtracts<L, Output: Measure<Number = L::Number>> + Measure<Number = L::Number>
{
}

#[diagnostic::do_not_recommend]
impl<M, L: Measure + Sub<M>> SubtractsFrom<L> for M where
    M: Subtracts<L, Output: Measure<Number = L::Number>> + Measure<Number = L::Number>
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
pub trait AddsToReading<R>: Adds<R, Output = R> {}

#[diagnostic::do_not_recommend]
impl<M: Adds<R, Output = R>, R> AddsToReading<R> for M {}

/// It can be subtracted from the reading `R`: it is a reading or a difference of the same quantity.
#[diagnostic::on_unimplemented(
    message = "cannot subtract `{Self}` from the reading `{R}`",
    label = "expected a reading or a difference of the same quantity"
)]
pub trait SubtractsFromReading<R>: Subtracts<R> {}

#[diagnostic::do_not_recommend]
impl<M: Subtracts<R>, R> SubtractsFromReading<R> for M {}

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

/// It holds the type of number that a quantity bound asks for.
// The quantity traits name this in the header of their impl, where a mismatch is reported with this message and not
// the quantity's. That takes the free `T` below, and the parameter, without which rustc falls back on the quantity's.
#[diagnostic::on_unimplemented(
    message = "`{Self}` holds the wrong type of number",
    label = "the bound asks for another type of number",
    note = "a bound such as `impl Length` means `impl Length<f64>`: name the number type there, or use `.cast()`"
)]
pub trait HoldsExpectedNumber<Unused = ()> {
    #[doc(hidden)]
    type Expected;
}

#[diagnostic::do_not_recommend]
impl<M: Operand<Raw = T>, T> HoldsExpectedNumber for M {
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

/// It was declared with `make_dimension!`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a dimension",
    label = "a dimension can only be a multiple of another, as in `Diameter / 2`"
)]
pub trait IsDimension {
    #[doc(hidden)]
    type Family: Key;
    #[doc(hidden)]
    const ROLE: &'static RoleInfo;
}
