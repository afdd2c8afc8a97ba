//! Printing with a prefix that fits the size.

use core::fmt::{self, Display, Formatter};

use super::decimal::Decimal;
use super::floats::Approximation;
use super::significant::Digits;
use super::{Label, Printed, Style, pad};
use crate::data::{Prefix, Prefixes, Term, Terms, UnitInfo};
use crate::exact::{attempt, times_power_of_two};
use crate::text::buffer::displayed;
use crate::text::read::Registry;

/// See [`PrintOps::auto_prefix`](super::PrintOps::auto_prefix).
#[derive(Clone, Copy)]
pub struct AutoPrefix {
    pub(super) number: Digits,
    pub(super) label: Label<'static>,
    pub(super) first: Option<Term>,
    pub(super) is_binary: bool,
}

impl AutoPrefix {
    /// With kibi, mebi and so on, if the unit takes them.
    #[must_use]
    pub fn binary(self) -> Self {
        Self { is_binary: true, ..self }
    }

    /// Rounded to so many significant digits, as [`PrintOps::significant`](super::PrintOps::significant) does it.
    #[must_use]
    pub fn significant(self, digits: usize) -> Self {
        Self { number: Digits { count: Some(digits), ..self.number }, ..self }
    }

    /// The number and the term that replace the number in `old`.
    fn prefixed(&self, old: &Term, precision: Option<usize>) -> Option<(Digits, Term)> {
        let (stem, own) = old.unit?.stem().unwrap_or((old.unit?, old.prefix));
        if !stem.takes_prefixes() || self.number.number.float == 0.0 {
            return None;
        }
        let in_stem = match own.power() {
            twos if own.is_binary() => self.times_power_of_two(self.number.number.as_printed(), twos),
            tens => Digits { shift: tens, ..self.number },
        };
        let size = Decimal::from(in_stem.number.digits?).leading_power() + in_stem.shift;
        let (number, prefix) = if self.is_binary && stem.prefixes.allow(Prefix::binary(1)) && size >= 0 {
            self.with_binary_prefix(in_stem, precision)?
        } else {
            let lowest = if stem.prefixes == Prefixes::Large { 0 } else { -10 };
            let in_step =
                |step: i32| (Digits { shift: in_stem.shift - 3 * step, ..in_stem }, Prefix::decimal(3 * step as i8));
            let step = size.div_euclid(3).clamp(lowest, 10);
            // Only a number of three digits can round up to a thousand.
            let is_carried = size == 3 * step + 2 && in_step(step).0.rounded(precision)?.0.leading_power() > 2;
            in_step((step + i32::from(is_carried)).min(10))
        };
        // Beside milliliters, `ML` would not read back.
        let is_contested =
            (own, prefix) == (Prefix::decimal(-3), Prefix::decimal(6)) && stem.spelling.contested().next().is_some();
        let spelled_out = is_contested || !Registry::global().reads_back(stem, prefix);
        Some((number, Term { prefix, spelled_out, ..Term::unit(stem, 1) }))
    }

    fn with_binary_prefix(&self, in_stem: Digits, precision: Option<usize>) -> Option<(Digits, Prefix)> {
        let float = Digits { count: None, ..in_stem }.rounded(None)?.0.to_f64()?;
        let in_step = |step: i8| match step {
            0 => (in_stem, Prefix::NONE),
            _ => (self.times_power_of_two(float, -10 * i32::from(step)), Prefix::binary(step)),
        };
        let step = (0..10).find(|step| times_power_of_two(float, -10 * i64::from(*step)).abs() < 1024.0).unwrap_or(10);
        let chosen = in_step(step);
        Some(if chosen.0.rounded(precision)?.0.to_f64()?.abs() < 1024.0 || step == 10 {
            chosen
        } else {
            in_step(step + 1)
        })
    }

    fn times_power_of_two(&self, float: f64, twos: i32) -> Digits {
        Digits::new(Approximation::new(times_power_of_two(float, twos.into())), self.number.count)
    }

    /// For a named unit: the number, the first term with its new prefix, and the rest of the symbol.
    fn in_symbol(
        &self,
        unit: &UnitInfo,
        style: Style,
        precision: Option<usize>,
    ) -> Option<(Digits, Term, &'static str)> {
        let first = self.first?;
        let mut rest = "";
        if unit.spelling.is_compound {
            rest = first
                .spelling(style)?
                .iter()
                .filter(|part| !part.is_empty())
                .try_fold(style.spelling(unit), |rest, part| rest.strip_prefix(part))?;
            rest.starts_with(['/', '⋅', '*']).then_some(())?;
        }
        self.prefixed(&first, precision).map(|(number, term)| (number, term, rest))
    }

    fn in_formula(&self, terms: &Terms, precision: Option<usize>) -> Option<(Digits, Terms)> {
        let first = terms.as_slice().iter().find(|term| term.power > 0 && term.unit.is_some())?;
        let is_simple = first.power == i16::from(terms.root) && !terms.exponents()?.is_empty();
        let (number, term) = self.prefixed(first, precision).filter(|_| is_simple)?;
        let (mut others, mut all) = (*terms, Terms::single(term));
        others.multiply_by_term(Term { power: -1, ..*first })?;
        all.multiply(&others, 1)?;
        Some((number, all))
    }

    fn write(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let style = Style::of(f);
        if let Label::Named(unit) = self.label {
            if let Some((number, term, rest)) = self.in_symbol(unit, style, f.precision()) {
                let [prefix, stem] = term.spelling(style).unwrap_or_default();
                let gap = if prefix.is_empty() { style.gap_before(stem).unwrap_or_default() } else { " " };
                number.fmt(f)?;
                return [gap, prefix, stem, rest]
                    .iter()
                    .filter(|part| !part.is_empty())
                    .try_for_each(|part| f.write_str(part));
            }
        }
        let formula = if let Label::Formula(terms) = self.label { self.in_formula(terms, f.precision()) } else { None };
        let (number, label) =
            formula.as_ref().map_or((self.number, self.label), |(number, terms)| (*number, Label::Formula(terms)));
        Printed { number, format: Display::fmt, label, role: None }.fmt(f)
    }
}

/// What takes the prefix in a named unit: itself, or the `km` of `km/h`.
pub(super) const fn first_term(label: Label<'static>) -> Option<Term> {
    let Label::Named(unit) = label else { return None };
    if !unit.spelling.is_compound {
        return Some(Term::unit(unit, 1));
    }
    let terms = attempt!(attempt!(unit.product()).terms());
    match terms.as_slice() {
        [first, ..] if first.power == terms.root as i16 => Some(Term { power: 1, ..*first }),
        _ => None,
    }
}

impl Display for AutoPrefix {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        pad(f, &displayed(|f| self.write(f)))
    }
}
