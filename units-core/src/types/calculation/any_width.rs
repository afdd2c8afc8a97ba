//! `calculate!(any_width: …)`: a formula whose operands and result each have an integer of their own.
//!
//! The units are checked on the same measures with `f64`, which errors print without a number. The plan keeps each
//! operand's own integer, so the arithmetic is as narrow as those allow.

use super::exact::Exact;
use super::plan::{Given, Literal, OwnWidth, Plan};
use super::terms::{Class, Plain, Step, Term};
use super::{Calculation, bits};
use crate::exact::Rounding;
use crate::number::{ConversionError, Integer, Primitive};
use crate::types::converts_to::ConvertsTo;
use crate::types::measure::Measure;
use crate::types::ops::HeldBy;
use crate::types::requirements::{Calculable, Holding};

/// One of the twelve primitive integers, as `calculate!(any_width: …)` takes and gives them.
#[diagnostic::on_unimplemented(
    message = "`calculate!(any_width: …)` takes and gives primitive integers, not `{Self}`",
    label = "expected an integer, or a measure of one such as `Meter<i32>`",
    note = "a unit holds `f64` unless it names a number; for a formula of floats, leave out `any_width:`"
)]
pub trait Width: Primitive {}

#[diagnostic::do_not_recommend]
impl<N: Primitive + Integer> Width for N {}

type Checked<X> = <<X as Step>::Term as WithFloat>::Term;

/// The term on which the unit of an operand is checked.
pub trait WithFloat {
    type Term;
}

impl<T: Term<__Class: Class>> WithFloat for T {
    type Term = <T::__Class as Class>::Term<<T::__Held as Measure>::WithNumber<f64>>;
}

#[inline(always)]
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub const fn of<X: Step<Term: WithFloat>>(operand: X) -> Calculation<Checked<X>, OwnWidth<Given<X::__Raw>>> where X::__Raw: Width {
    let (negative, magnitude) = bits::parts(bits::number_of(&operand));
    Calculation::of_exact(Exact::whole(negative, magnitude))
}

#[inline(always)]
pub const fn literal<const ABOVE: u128, const BELOW: u128>(
    _: Literal<ABOVE, BELOW>,
    _double: u64,
    _single: u32,
) -> Calculation<Plain<f64>, OwnWidth<Literal<ABOVE, BELOW>>> {
    Calculation::of_exact(Exact::whole(false, (ABOVE != 0) as u128))
}

impl<M, P> Calculation<M, P> {
    #[doc(hidden)]
    #[inline(always)]
    pub const fn __ended_in_any_width(self) -> AnyWidth<M, P> {
        AnyWidth(self)
    }
}

/// A formula in the unit `M`, as `calculate!(any_width: …)` gives it. It ends as a [`Calculation`] does, in a unit that
/// holds any primitive integer.
///
/// The other methods panic where [`try_to`](Self::try_to) gives an error, in every profile. In a `const`, that is a
/// compile error.
#[must_use = "a calculation needs `to`, `round_to` or one of their kin"]
pub struct AnyWidth<M, P>(Calculation<M, P>);

impl<M, P> Copy for AnyWidth<M, P> {}

impl<M, P> Clone for AnyWidth<M, P> {
    fn clone(&self) -> Self {
        *self
    }
}

#[rustfmt::skip]
impl<M: Term, P: Plan> AnyWidth<M, P> {
    /// The result in the unit `U`. It must be whole.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub const fn to<U: Measure<Number: Width>>(self) -> U
    where HeldBy<M>: ConvertsTo<U::WithNumber<f64>>, Holding<U>: Calculable<U> {
        self.0.integer_or_panic::<U::Number, U>(None)
    }

    /// The nearest whole number of `U`, with halves away from zero.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub const fn round_to<U: Measure<Number: Width>>(self) -> U
    where HeldBy<M>: ConvertsTo<U::WithNumber<f64>>, Holding<U>: Calculable<U> {
        self.0.integer_or_panic::<U::Number, U>(Some(Rounding::Nearest))
    }

    /// The result in the unit `U`, rounded down.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub const fn floor_to<U: Measure<Number: Width>>(self) -> U
    where HeldBy<M>: ConvertsTo<U::WithNumber<f64>>, Holding<U>: Calculable<U> {
        self.0.integer_or_panic::<U::Number, U>(Some(Rounding::Floor))
    }

    /// The result in the unit `U`, rounded up.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub const fn ceil_to<U: Measure<Number: Width>>(self) -> U
    where HeldBy<M>: ConvertsTo<U::WithNumber<f64>>, Holding<U>: Calculable<U> {
        self.0.integer_or_panic::<U::Number, U>(Some(Rounding::Ceil))
    }

    /// The result in the unit `U`, rounded towards zero.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub const fn trunc_to<U: Measure<Number: Width>>(self) -> U
    where HeldBy<M>: ConvertsTo<U::WithNumber<f64>>, Holding<U>: Calculable<U> {
        self.0.integer_or_panic::<U::Number, U>(Some(Rounding::Trunc))
    }

    /// The result in the unit `U`.
    ///
    /// # Errors
    ///
    /// If it is out of range, is not whole, divides by zero, or is too large to carry exactly.
    #[inline(always)]
    pub const fn try_to<U: Measure<Number: Width>>(self) -> Result<U, ConversionError>
    where HeldBy<M>: ConvertsTo<U::WithNumber<f64>>, Holding<U>: Calculable<U> {
        self.0.try_integer::<U::Number, U>(None)
    }

    /// The result in the unit `U`, rounded as asked. It never panics.
    ///
    /// # Errors
    ///
    /// If it is out of range, divides by zero, or is too large to carry exactly.
    #[inline(always)]
    pub const fn try_round_to<U: Measure<Number: Width>>(self, rounding: Rounding) -> Result<U, ConversionError>
    where HeldBy<M>: ConvertsTo<U::WithNumber<f64>>, Holding<U>: Calculable<U> {
        self.0.try_integer::<U::Number, U>(Some(rounding))
    }
}
