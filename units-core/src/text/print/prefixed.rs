//! Printing with a prefix that fits the size.

use core::fmt::{self, Display, Formatter};

use super::floats::slack;
use super::significant::Digits;
use super::{Label, Printed, Style, pad};
use crate::data::conversion::{Affine, Conversion, Frame};
use crate::data::{Prefix, Prefixes, Term, Terms, UnitInfo};
use crate::text::buffer::displayed;
use crate::text::read::Registry;
use crate::text::written::as_written;

/// See [`PrintOps::auto_prefix`](super::PrintOps::auto_prefix).
#[derive(Clone, Copy)]
pub struct AutoPrefix {
    pub(super) number: Digits,
    pub(super) label: Label<'static>,
    pub(super) is_binary: bool,
}

impl AutoPrefix {
    /// With kibi, mebi and so on, if the unit takes them.
    #[must_use]
    pub fn binary(self) -> Self {
        // A binary prefix changes the digits, and with them which number is a tie.
        Self { is_binary: true, number: Digits { side: None, ..self.number }, ..self }
    }

    /// Rounded to so many significant digits, as [`PrintOps::significant`](super::PrintOps::significant) does it.
    #[must_use]
    pub fn significant(self, digits: usize) -> Self {
        Self { number: Digits { count: Some(digits), ..self.number }, ..self }
    }

    /// The value and the term that replace the value in `old`.
    fn prefixed(&self, old: &Term, slack: f64) -> Option<(f64, Term)> {
        let (stem, own) = old.unit?.stem().unwrap_or((old.unit?, old.prefix));
        if !stem.takes_prefixes() || !self.number.value.is_finite() || self.number.value == 0.0 {
            return None;
        }
        let is_binary = self.is_binary && stem.prefixes.allow(Prefix::binary(1));
        let prefix = |step: i8| if is_binary && step > 0 { Prefix::binary(step) } else { Prefix::decimal(3 * step) };
        let limit = if is_binary { 1024.0 } else { 1000.0 } - slack;
        let in_step = |step| self.value_with(own, prefix(step));
        let printed = |value| Digits { value, ..self.number }.rounded().map_or(value, |rounded| rounded.0);
        let lowest = if stem.prefixes == Prefixes::Large { 0 } else { -10 };
        let step =
            (lowest..10).find(|step| in_step(*step).is_some_and(|value| printed(value).abs() < limit)).unwrap_or(10);
        // Beside milliliters, `ML` would not read back.
        let is_contested = (own, prefix(step)) == (Prefix::decimal(-3), Prefix::decimal(6))
            && stem.spelling.contested().next().is_some();
        let spelled_out = is_contested || !Registry::global().reads_back(stem, prefix(step));
        Some((in_step(step)?, Term { prefix: prefix(step), spelled_out, ..Term::unit(stem, 1) }))
    }

    fn value_with(&self, own: Prefix, prefix: Prefix) -> Option<f64> {
        let (from, to) = (Frame::linear(own.scale()), Frame::linear(prefix.scale()));
        if prefix.is_binary() || own.is_binary() {
            return Some(Conversion::new(&from, &to)?.apply(self.number.value));
        }
        // Moving the point of the printed digits adds none, as multiplying could: 1.1 km is 1100 m.
        as_written(self.number.value).mapped(&Affine::new(&from, &to)?).to_f64().ok()
    }

    /// The value, the unit with a new prefix on its first term, and the rest of a named unit's symbol.
    fn parts(&self, style: Style, slack: f64) -> Option<(f64, Terms, &'static str)> {
        match self.label {
            Label::Named(unit) => {
                let (first, rest) = split_symbol(unit, style)?;
                let (value, term) = self.prefixed(&first, slack)?;
                Some((value, Terms::single(term), rest))
            }
            Label::Difference(_) => None,
            Label::Formula(terms) => {
                let first = terms.as_slice().iter().find(|term| term.power > 0 && term.unit.is_some())?;
                let is_simple = first.power == i16::from(terms.root) && !terms.exponents()?.is_empty();
                let (value, term) = self.prefixed(first, slack).filter(|_| is_simple)?;
                let (mut others, mut all) = (*terms, Terms::single(term));
                others.multiply_by_term(Term { power: -1, ..*first })?;
                all.multiply(&others, 1)?;
                Some((value, all, ""))
            }
        }
    }
}

/// `km/h` is the term `km` and the rest `/h`.
fn split_symbol(unit: &'static UnitInfo, style: Style) -> Option<(Term, &'static str)> {
    if !unit.spelling.is_compound {
        return Some((Term::unit(unit, 1), ""));
    }
    let terms = unit.product()?.terms()?;
    let first = terms.as_slice().first()?;
    let (mut own, mut written) = (crate::text::buffer::Buffer::<64>::new(), *first);
    written.power = 1;
    Label::Formula(&Terms::single(written)).write(&mut own, style).ok()?;
    let rest = style.spelling(unit).strip_prefix(own.as_str())?;
    (first.power == i16::from(terms.root) && rest.starts_with(['/', '⋅', '*'])).then_some((written, rest))
}

impl Display for AutoPrefix {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let parts = self.parts(Style::of(f), if self.number.count.is_some() { 0.0 } else { slack(f) });
        let (value, label, rest) = match &parts {
            Some((value, terms, rest)) => (*value, Label::Formula(terms), *rest),
            None => (self.number.value, self.label, ""),
        };
        let start = Printed { number: Digits { value, ..self.number }, format: Display::fmt, label, role: None };
        pad(f, &displayed(|f| start.fmt(f).and_then(|()| f.write_str(rest))))
    }
}
