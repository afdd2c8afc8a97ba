//! The words of an error: the nearest known unit, and what a unit measures.

use super::ParseError;
use super::cursor::Cursor;
use super::lookup::Scope;
use crate::data::{Prefix, UnitInfo};
use crate::text::buffer::Excerpt;
use crate::text::buffer::displayed;
use crate::text::characters::{fold, lowercase, same_symbol_in_any_case};
use crate::text::dynamic::DynUnit;

const LONGEST: usize = 40;

pub(super) fn unknown_unit(scope: Scope<'_>, word: Cursor<'_>) -> ParseError {
    ParseError::UnknownUnit { span: word.span(), unit: word.excerpt(), suggestion: nearest(scope, word.rest()) }
}

fn nearest(scope: Scope<'_>, word: &str) -> Option<Excerpt> {
    if word.len() > LONGEST {
        return None;
    }
    if let Some(meaning) = scope.meanings(word).best() {
        let spelled_so = meaning.unit.spellings().find(|spelling| same_symbol_in_any_case(spelling, word));
        return Some(match spelled_so.filter(|_| meaning.prefix == Prefix::NONE) {
            Some(spelling) => Excerpt::of(spelling),
            None => Excerpt::of(&format_args!("{}{}", meaning.prefix.spelling().1, meaning.unit.symbol())),
        });
    }
    let length = word.chars().count();
    let reach = (length / 2).min(if length > 5 { 2 } else { 1 });
    let expected = scope.expected.and_then(|unit| unit.terms.exponents());
    let mut best = None;
    scope.each_unit(|unit| {
        let is_other_quantity = !expected.is_some_and(|exponents| exponents.equals(&unit.quantity.exponents));
        for spelling in unit.spellings().filter(|spelling| *spelling != unit.type_name() && spelling.len() <= LONGEST) {
            if spelling.chars().count().abs_diff(length) <= reach {
                let starts_otherwise = spelling.chars().next().map(lowercase) != word.chars().next().map(lowercase);
                let key = (distance(word, spelling), is_other_quantity, starts_otherwise, spelling);
                best = Some(best.map_or(key, |best| key.min(best)));
            }
        }
    });
    best.filter(|best| best.0 <= reach).map(|best| Excerpt::of(best.3))
}

/// Edits between the two, where swapping neighbours is one. Neither is longer than [`LONGEST`].
fn distance(a: &str, b: &str) -> usize {
    let plain = |character| lowercase(fold(character));
    let mut rows = [[0_u8; LONGEST + 1], core::array::from_fn(|column| column as u8), [0; LONGEST + 1]];
    let mut previous_a = None;
    for (row, a) in a.chars().map(plain).enumerate() {
        rows[2][0] = row as u8 + 1;
        let mut previous_b = None;
        for (column, b) in b.chars().map(plain).enumerate() {
            let mut edits = (rows[1][column] + u8::from(a != b)).min(rows[1][column + 1] + 1).min(rows[2][column] + 1);
            if (previous_a, previous_b) == (Some(b), Some(a)) {
                edits = edits.min(rows[0][column - 1] + 1);
            }
            (rows[2][column + 1], previous_b) = (edits, Some(b));
        }
        (rows[0], rows[1]) = (rows[1], rows[2]);
        previous_a = Some(a);
    }
    rows[1][b.chars().count()].into()
}

/// What `unit` measures, in words where one named quantity says it, and otherwise by the unit itself.
pub(super) fn describe(scope: Scope<'_>, unit: &DynUnit) -> Excerpt {
    if let Some(named) = unit.named.filter(|named| named.named_quantity().is_some()) {
        return Excerpt::of(named.noun());
    }
    let exponents = unit.terms.exponents();
    if exponents.is_some_and(|exponents| exponents.is_empty()) {
        return Excerpt::of("a ratio");
    }
    let (mut found, mut is_unique): (Option<&UnitInfo>, bool) = (None, true);
    scope.each_unit(|known| {
        if known.named_quantity().is_some()
            && exponents.is_some_and(|exponents| exponents.equals(&known.quantity.exponents))
        {
            is_unique &= found.is_none_or(|found| found.quantity.id() == known.quantity.id());
            found = Some(known);
        }
    });
    match found.filter(|_| is_unique) {
        Some(known) => Excerpt::of(known.quantity.noun),
        None => Excerpt::of(&displayed(|f| write!(f, "a quantity in {unit}"))),
    }
}
