//! `calculate!(any_width: …)`: a formula whose operands and result each have an integer of their own.
//!
//! The units are checked on the same measures with `f64`, which errors print without a number. The plan keeps each
//! operand's own integer, so the arithmetic is as narrow as those allow.

use super::Calculation;
use super::exact::Exact;
use super::plan::{AnyWidth, Given, Gives, Literal, OwnWidth};
use super::terms::{Class, Plain, Step, Term};
use crate::measure::Measure;
use crate::measure::bits;
use crate::measure::ops::{ClassOf, HeldBy};
use crate::measure::range::round::refuse_circle;
use crate::number::{Integer, Primitive};

/// One of the twelve primitive integers, as `calculate!(any_width: …)` takes and gives them.
#[diagnostic::on_unimplemented(
    message = "`calculate!(any_width: …)` takes and gives primitive integers, not `{Self}`",
    label = "expected an integer, or a measure of one such as `Meter<i32>`",
    note = "a unit holds `f64` unless it names a number; for a formula of floats, leave out `any_width:`"
)]
pub trait IsAnInteger: Primitive {}

#[diagnostic::do_not_recommend]
impl<N: Primitive + Integer> IsAnInteger for N {}

#[diagnostic::do_not_recommend]
impl<Raw, N: IsAnInteger> Gives<Raw, N> for AnyWidth {
    type Held = N;
}

type Checked<X> = <<X as Step>::Term as WithFloat>::Term;

/// The term on which the unit of an operand is checked.
pub trait WithFloat {
    type Term;
}

impl<T: Term> WithFloat for T
where
    ClassOf<T>: Class,
{
    type Term = <ClassOf<T> as Class>::Term<<HeldBy<T> as Measure>::WithNumber<f64>>;
}

#[inline(always)]
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub const fn of<X: Step<Term: WithFloat>>(operand: X) -> Calculation<Checked<X>, OwnWidth<Given<X::__Raw>>>
where X::__Raw: IsAnInteger {
    const { refuse_circle::<X::__Held>() };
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
