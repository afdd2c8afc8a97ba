//! Printing so many significant digits.

use core::fmt::{self, Display, Formatter};

use num_traits::ToPrimitive;

use super::decimal::Decimal;
use super::floats::Approximation;
use super::prefixed::first_term;
use super::{AutoPrefix, Label, Printed, pad};
use crate::data::Term;
use crate::measure::Measure;
use crate::text::written::digits_in;

/// See [`PrintOps::significant`](super::PrintOps::significant).
#[derive(Clone, Copy)]
pub struct Significant {
    number: Digits,
    label: Label<'static>,
    first: Option<Term>,
}

impl Significant {
    #[inline]
    pub(super) fn new<M: Measure<Number: ToPrimitive>>(measure: M, count: Option<usize>) -> Self {
        let number = Digits::new(Approximation::new(measure.value_in_own_unit()), count);
        Self { number, label: const { Label::of::<M>() }, first: const { first_term(Label::of::<M>()) } }
    }

    /// With the prefix that fits, as [`PrintOps::auto_prefix`](super::PrintOps::auto_prefix) gives it.
    #[must_use]
    pub fn auto_prefix(self) -> AutoPrefix {
        AutoPrefix { number: self.number, label: self.label, first: self.first, is_binary: false }
    }
}

impl Display for Significant {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        pad(f, &Printed { number: self.number, format: Display::fmt, label: self.label, role: None })
    }
}

/// A number, and perhaps how many of its digits to print, in place of the formatter's precision.
#[derive(Clone, Copy)]
pub(super) struct Digits {
    pub(super) number: Approximation,
    pub(super) count: Option<usize>,
    /// The power of ten that it is printed times. Moving the point adds no digits, as multiplying could.
    pub(super) shift: i32,
}

/// An `f64` holds no more.
const MOST_DIGITS: usize = 17;

impl Digits {
    pub(super) fn new(number: Approximation, count: Option<usize>) -> Self {
        Self { number, count, shift: 0 }
    }

    /// The number as it is printed with this precision, and its decimals. `None` unless it is finite.
    #[inline]
    pub(super) fn rounded(&self, precision: Option<usize>) -> Option<(Decimal, Option<usize>)> {
        let shifted = |decimal: Decimal| Decimal { power: decimal.power + self.shift, ..decimal };
        let (all, side) = (Decimal::from(self.number.digits?), || self.number.side());
        let Some(after_first) = self.count.map(|count| count.clamp(1, MOST_DIGITS) - 1) else {
            return Some((shifted(all).with_decimals(precision, side), precision));
        };
        // Only then can a float's own digits differ from its shortest ones.
        let rounded = if after_first >= f64::DIGITS as usize || self.number.float.is_subnormal() {
            digits_in(format_args!("{:.after_first$e}", self.number.as_printed()))?.into()
        } else {
            all.rounded_at(all.leading_power() - after_first as i32, side)
        };
        // It must read back.
        if rounded.leading_power() >= f64::MAX_10_EXP && rounded.to_f64().is_none() {
            return Some((shifted(all), None));
        }
        let rounded = shifted(rounded);
        Some((rounded, Some(after_first.saturating_add_signed(-rounded.leading_power() as isize))))
    }
}

impl Display for Digits {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.rounded(f.precision()) {
            Some((number, decimals)) => number.write(decimals, f.sign_plus(), f),
            None => self.number.fmt(f),
        }
    }
}
