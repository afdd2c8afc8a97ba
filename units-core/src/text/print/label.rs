//! Writing a unit: as symbols, in ASCII or in words.

use core::fmt::{self, Write};

use crate::data::{Prefix, Term, Terms, UnitInfo};
use crate::exact::gcd;
use crate::text::characters::{SUPERSCRIPTS, contains, is_plain_word};

const DIGITS: [char; 10] = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9'];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Style {
    Symbols,
    Ascii,
    Words { plural: bool },
}

impl Style {
    #[inline]
    pub(crate) fn of(f: &fmt::Formatter<'_>) -> Self {
        if f.alternate() { Self::Ascii } else { Self::Symbols }
    }

    /// What stands between a number and this symbol. A pure number has neither.
    #[inline]
    pub(super) fn gap_before(self, symbol: &str) -> Option<&'static str> {
        match symbol {
            "1" => None,
            "°" | "′" | "″" if self == Self::Symbols => Some(""),
            _ => Some(" "),
        }
    }

    #[inline]
    pub(super) fn spelling(self, unit: &UnitInfo) -> &'static str {
        match self {
            Self::Symbols => unit.symbol(),
            Self::Ascii => unit.ascii_symbol(),
            Self::Words { plural: false } => unit.name(),
            Self::Words { plural: true } => unit.plural(),
        }
    }
}

impl Term {
    /// Its prefix and its unit, unless it is a number.
    #[inline]
    pub(super) fn spelling(&self, style: Style) -> Option<[&'static str; 2]> {
        let (unit, (name, symbol)) = (self.unit?, self.prefix.spelling());
        Some(match style {
            Style::Words { .. } => [name, style.spelling(unit)],
            _ if self.spelled_out => [name, unit.name()],
            Style::Ascii if symbol == "µ" => ["u", unit.ascii_symbol()],
            _ => [symbol, style.spelling(unit)],
        })
    }
}

/// A unit to print. A named unit keeps its own symbol, even where that is a formula.
#[derive(Clone, Copy)]
pub(crate) enum Label<'a> {
    Named(&'static UnitInfo),
    Formula(&'a Terms),
    /// The difference of a lone temperature, which without its `Δ` would read back as that temperature.
    Difference(&'a Terms),
}

impl<'a> Label<'a> {
    pub(crate) const fn of_terms(terms: &'a Terms, named: Option<&'static UnitInfo>, is_difference: bool) -> Self {
        match (terms.lone_unit(), named) {
            (Some(unit), Some(named)) if is_difference && unit.is_absolute() => {
                let is_its_own = named.is_difference() && named.in_formulas().id == unit.id;
                if is_its_own { Self::Named(named) } else { Self::Difference(terms) }
            }
            _ => Self::Formula(terms),
        }
    }
}

impl Label<'_> {
    /// Whether it prints as nothing after a number.
    #[cfg(any(feature = "serde", feature = "schemars"))]
    pub(crate) fn is_blank(self) -> bool {
        match self {
            Self::Named(unit) => unit.symbol() == "1",
            Self::Formula(terms) | Self::Difference(terms) => terms.as_slice().is_empty(),
        }
    }

    /// What stands between a number and it: no space before the marks of angles, and `None` for a pure number.
    #[inline]
    pub(super) fn gap(self, style: Style) -> Option<&'static str> {
        let symbol = match self {
            Self::Named(unit) => unit.symbol(),
            Self::Difference(_) => "Δ",
            Self::Formula(terms) if terms.as_slice().is_empty() => "1",
            Self::Formula(terms) => {
                terms.lone_unit().filter(|_| terms.as_slice()[0].prefix == Prefix::NONE).map_or("", UnitInfo::symbol)
            }
        };
        style.gap_before(symbol)
    }

    /// Writes what follows a number.
    #[inline]
    pub(crate) fn write_after_number(self, output: &mut impl Write, style: Style) -> fmt::Result {
        self.write_after_gap(self.gap(style), output, style)
    }

    /// The same, for a caller that has the gap already.
    #[inline]
    pub(super) fn write_after_gap(self, gap: Option<&str>, output: &mut impl Write, style: Style) -> fmt::Result {
        let Some(gap) = gap else { return Ok(()) };
        output.write_str(gap)?;
        self.write(output, style)
    }

    #[inline]
    pub(crate) fn write(self, output: &mut impl Write, style: Style) -> fmt::Result {
        if let Self::Difference(_) = self {
            output.write_str(match style {
                Style::Symbols => "Δ",
                Style::Ascii => "delta_",
                Style::Words { .. } => "delta ",
            })?;
        }
        match self {
            Self::Named(unit) => output.write_str(style.spelling(unit)),
            Self::Formula(terms) | Self::Difference(terms) => Writer {
                write: &mut |text| output.write_str(text),
                style,
                root: terms.root.into(),
                has_numbers: terms.as_slice().iter().filter(|term| term.unit.is_none()).count() > 1,
            }
            .formula(terms),
        }
    }
}

struct Writer<'a> {
    write: &'a mut dyn FnMut(&str) -> fmt::Result,
    style: Style,
    root: u32,
    /// More than one term is a number.
    has_numbers: bool,
}

impl Writer<'_> {
    fn formula(&mut self, terms: &Terms) -> fmt::Result {
        if terms.lone_unit().is_some() {
            return self.base(&terms.as_slice()[0], self.style);
        }
        if let Some(terms) = spelled_apart(terms) {
            return self.formula(&terms);
        }
        // Units come before numbers, and a unit that starts with a number would run into the value.
        let side = |above: bool| {
            let those = move |is_unit: bool| {
                terms.as_slice().iter().filter(move |term| (term.power > 0) == above && term.unit.is_some() == is_unit)
            };
            those(true).chain(those(false))
        };
        let starts_with_unit = side(true).any(|term| term.unit.is_some());
        let first_below_is_number = side(false).next().is_some_and(|term| term.unit.is_none());
        let is_enclosed = !starts_with_unit && (first_below_is_number || side(true).count() > 0);
        let in_words = matches!(self.style, Style::Words { .. });
        let (times, singular) = match self.style {
            Style::Words { .. } => ("⋅", Style::Words { plural: false }),
            Style::Ascii => ("*", self.style),
            Style::Symbols => ("⋅", self.style),
        };

        self.write_if(is_enclosed, "(")?;
        let has_one = !starts_with_unit && (is_enclosed || !in_words || terms.as_slice().is_empty());
        self.write_if(has_one, "1")?;
        let plural_index = side(true).filter(|term| term.unit.is_some()).count().wrapping_sub(1);
        for (index, term) in side(true).enumerate() {
            self.write_if(index > 0 || has_one, times)?;
            self.power(term, if index == plural_index { self.style } else { singular })?;
        }
        let is_grouped = side(false).count() > 1 && !in_words;
        for (index, term) in side(false).enumerate() {
            (self.write)(match (index, in_words) {
                (0, true) if !starts_with_unit && !has_one => "per ",
                (_, true) => " per ",
                (0, false) if is_grouped => "/(",
                (0, false) => "/",
                (_, false) => times,
            })?;
            self.power(term, singular)?;
        }
        self.write_if(is_grouped, ")")?;
        self.write_if(is_enclosed, ")")
    }

    fn write_if(&mut self, condition: bool, text: &str) -> fmt::Result {
        if condition { (self.write)(text) } else { Ok(()) }
    }

    fn power(&mut self, term: &Term, style: Style) -> fmt::Result {
        let divisor = gcd(term.power.unsigned_abs().into(), self.root.into()) as u32;
        let (power, root) = (u32::from(term.power.unsigned_abs()) / divisor, self.root / divisor);
        let in_words = matches!(style, Style::Words { .. }) && term.unit.is_some() && root == 1;
        let is_enclosed = term.unit.is_some_and(|unit| {
            let spelling = if term.spelled_out { unit.name() } else { style.spelling(unit) };
            contains(spelling, " per ")
                || !spelling.split(' ').all(is_plain_word)
                || (spelling.contains(' ') && (power, root) != (1, 1))
        });
        self.write_if(is_enclosed, "(")?;
        self.base(term, style)?;
        self.write_if(is_enclosed, ")")?;
        match (power, root) {
            // The reader refuses `10*6`, which some write for a million.
            (1, 1) if style == Style::Ascii && term.unit.is_none() && term.number == 10 && self.has_numbers => {
                (self.write)("^1")
            }
            (1, 1) => Ok(()),
            (2, _) if in_words => (self.write)(" squared"),
            (3, _) if in_words => (self.write)(" cubed"),
            (_, 1) if style == Style::Symbols => self.number("", power, &SUPERSCRIPTS),
            (_, 1) => self.number("^", power, &DIGITS),
            _ => {
                self.number("^(", power, &DIGITS)?;
                self.number("/", root, &DIGITS)?;
                (self.write)(")")
            }
        }
    }

    fn base(&mut self, term: &Term, style: Style) -> fmt::Result {
        let Some([prefix, spelling]) = term.spelling(style) else { return self.number("", term.number, &DIGITS) };
        (self.write)(prefix)?;
        (self.write)(spelling)
    }

    fn number(&mut self, before: &str, number: u32, digits: &[char; 10]) -> fmt::Result {
        if number > 9 { self.number(before, number / 10, digits) } else { (self.write)(before) }?;
        (self.write)(digits[number as usize % 10].encode_utf8(&mut [0; 4]))
    }
}

/// A quotient whose symbols would spell another unit, as `b/s` does for barns, with its numerator in words.
fn spelled_apart(terms: &Terms) -> Option<Terms> {
    let ([above @ Term { power: 1, .. }, below] | [below, above @ Term { power: 1, .. }]) = terms.as_slice() else {
        return None;
    };
    let is_plain = |term: &Term| term.prefix == Prefix::NONE && !term.spelled_out;
    (terms.root == 1 && below.power == -1 && is_plain(above) && is_plain(below)).then_some(())?;
    let symbols = Some((above.unit?.symbol(), below.unit?.symbol()));
    above.unit?.spelling.not_prefixed().find(|taken| taken.split_once('/') == symbols)?;
    let mut apart = Terms::single(Term { spelled_out: true, ..*above });
    apart.multiply_by_term(*below).map(|()| apart)
}
