//! What stands before and after a number in one unit.

use alloc::string::{String, ToString};
use core::fmt::{self, Display, Formatter};

use super::marks::{Marks, ThousandsMark};
use super::rung::label;
use crate::data::{Prefix, Term};
use crate::text::buffer::displayed;
use crate::text::dynamic::DynUnit;
use crate::text::print::{Flags, Label, Style};
use crate::text::read::Registry;

pub(super) struct Wording {
    pub(super) unit: DynUnit,
    /// With symbols, and in ASCII.
    after: [String; 2],
    leading: [Option<(&'static str, String)>; 2],
}

impl Wording {
    pub(super) fn new(unit: DynUnit) -> Self {
        let styles = [Style::Symbols, Style::Ascii];
        let after = styles.map(|style| displayed(|f| label(&unit).write_after_number(f, style)).to_string());
        Self { after, leading: styles.map(|style| leading(&unit, style)), unit }
    }

    pub(super) fn write(&self, number: &dyn Display, marks: Marks, f: &mut Formatter<'_>) -> fmt::Result {
        let (after, leading) = (&self.after[usize::from(f.alternate())], &self.leading[usize::from(f.alternate())]);
        // `1'000″` could be a foot or a minute, and no inches or seconds.
        let is_prime = marks.thousands == Some(ThousandsMark::Apostrophe) && after.starts_with('″');
        let flags = Flags::of(f);
        if leading.is_none() && !is_prime {
            if marks.are_plain() { number.fmt(f) } else { marks.write(f, flags, number) }?;
            return f.write_str(after);
        }
        let mut text = String::new();
        flags.write(&mut text, &displayed(|f| marks.write(f, flags, number)))?;
        let (sign, digits) = text.split_at(usize::from(text.starts_with(['+', '-'])));
        match leading.as_ref().filter(|_| digits.starts_with(|first: char| first.is_ascii_digit())) {
            Some((symbol, rest)) => {
                // A word such as `CHF` stands apart, and a sign such as `$` or `R$` does not.
                let gap = if symbol.chars().skip(1).last().is_some_and(char::is_alphabetic) { " " } else { "" };
                write!(f, "{sign}{symbol}{gap}{digits}{rest}")
            }
            None => write!(f, "{text}{}{after}", if is_prime && text.contains('\'') { " " } else { "" }),
        }
    }
}

/// The symbol that stands before the number, and what is left for after it: `$` and `/kWh`.
fn leading(unit: &DynUnit, style: Style) -> Option<(&'static str, String)> {
    let is_plain = |term: &&Term| term.power == 1 && term.prefix == Prefix::NONE && unit.terms.root == 1;
    let first = *unit.terms.as_slice().iter().find(|term| term.power > 0).filter(is_plain)?;
    let symbol = first.unit?.spelling.leading().filter(|symbol| style != Style::Ascii || symbol.is_ascii())?;
    // Where two units have one such symbol, it would not read back.
    Registry::global().only_unit(symbol, |unit| unit.spelling.leading()).ok()?;
    let (mut others, mut rest) = (unit.terms, String::new());
    others.multiply_by_term(Term { power: -1, ..first })?;
    Label::Formula(&others).write(&mut rest, style).ok()?;
    Some((symbol, rest.strip_prefix('1')?.into()))
}
