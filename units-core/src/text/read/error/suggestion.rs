//! The words of an error: the nearest known unit, and what a unit measures.

use crate::data::{Owner, Prefix, UnitInfo};
use crate::text::buffer::Excerpt;
use crate::text::buffer::displayed;
use crate::text::characters::{fold, lowercase, same_symbol_in_any_case, strip_in_any_case};
use crate::text::dynamic::DynUnit;
use crate::text::read::ParseError;
use crate::text::read::lookup::Scope;

const LONGEST: usize = 40;

/// Gives an unknown unit its suggestion. That takes a while, so it is done once, when a text has failed for good.
#[cold]
pub(crate) fn with_suggestion(scope: Scope<'_>, text: &str, error: ParseError) -> ParseError {
    let ParseError::UnknownUnit { span, unit, .. } = error else { return error };
    let word = text.get(span.clone()).filter(|word| word.len() <= LONGEST);
    ParseError::UnknownUnit { span, unit, suggestion: word.and_then(|word| suggestion(scope, word)) }
}

fn suggestion(scope: Scope<'_>, word: &str) -> Option<Excerpt> {
    if let Some(meaning) = scope.other_cases(word).best() {
        let spelled_so = meaning.unit.spellings().find(|spelling| same_symbol_in_any_case(spelling, word));
        return Some(match spelled_so.filter(|_| meaning.prefix == Prefix::NONE) {
            Some(spelling) => Excerpt::of(spelling),
            None => Excerpt::of(&format_args!("{}{}", meaning.prefix.spelling().1, meaning.unit.symbol())),
        });
    }
    let prefixed = Prefix::ALL.iter().find_map(|(prefix, name, _)| {
        Some((*name, nearest(scope, strip_in_any_case(word, name)?, |unit| unit.prefixes.allow(*prefix))?))
    });
    let (prefix, spelling) = prefixed.or_else(|| Some(("", nearest(scope, word, |_| true)?)))?;
    Some(Excerpt::of(&format_args!("{prefix}{spelling}")))
}

fn nearest(scope: Scope<'_>, word: &str, is_wanted: impl Fn(&UnitInfo) -> bool) -> Option<&'static str> {
    let length = word.chars().count();
    let reach = (length / 2).min(if length > 5 { 2 } else { 1 });
    let expected = scope.expected.map(|unit| unit.terms.fingerprint().0);
    let mut best = None;
    scope.each_unit(|unit| {
        let is_other_quantity = expected != Some(unit.quantity.fingerprint);
        for spelling in
            unit.spellings().filter(|spelling| *spelling != unit.spelling.type_name() || *spelling == unit.symbol())
        {
            if spelling.len() <= LONGEST
                && spelling.chars().count().abs_diff(length) <= reach
                && is_wanted(unit)
                && !is_far(word, spelling, reach)
            {
                let starts_otherwise = spelling.chars().next().map(lowercase) != word.chars().next().map(lowercase);
                let key = (distance(word, spelling), is_other_quantity, starts_otherwise, spelling);
                best = Some(best.map_or(key, |best| key.min(best)));
            }
        }
    });
    best.filter(|best| best.0 <= reach).map(|best| best.3)
}

/// A quick test: whether more than `reach` of the word's characters are not in the spelling at all.
fn is_far(word: &str, spelling: &str, reach: usize) -> bool {
    let bit = |character: char| 1_u64 << (lowercase(fold(character)) as u32 % 64);
    let present = spelling.chars().fold(0, |bits, character| bits | bit(character));
    word.chars().filter(|character| present & bit(*character) == 0).nth(reach).is_some()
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
pub(crate) fn describe(scope: Scope<'_>, unit: &DynUnit) -> Excerpt {
    if let Some(named) = unit.named.filter(|named| !named.noun().is_empty()) {
        return Excerpt::of(named.noun());
    }
    let exponents = unit.terms.exponents();
    if exponents.is_some_and(|exponents| exponents.is_empty()) {
        return Excerpt::of("a ratio");
    }
    let fingerprint = exponents.map(|exponents| exponents.fingerprint());
    let (mut found, mut is_unique): (Option<&UnitInfo>, bool) = (None, true);
    scope.each_unit(|known| {
        // A rare quantity with the same exponents is no reason to leave the everyday one unnamed.
        let is_candidate = known.named_quantity().is_some() && known.spelling.owner != Owner::RareInCatalogue;
        if is_candidate && fingerprint == Some(known.quantity.fingerprint) {
            is_unique &= found.is_none_or(|found| found.quantity.id() == known.quantity.id());
            found = Some(known);
        }
    });
    match found.filter(|_| is_unique) {
        Some(known) => Excerpt::of(known.quantity.noun()),
        None => Excerpt::of(&displayed(|f| write!(f, "a quantity in {unit}"))),
    }
}
