//! Ranges and tolerances. They are not one amount, and their error says so.

use super::starts_number;
use crate::text::characters::{contains, is_word_character};
use crate::text::read::ParseError;
use crate::text::read::cursor::Cursor;

/// The error for a text that was not read, if it is a range or has a tolerance.
#[cold]
pub(crate) fn find(text: Cursor<'_>) -> Option<ParseError> {
    let mut after = text;
    after.eat_sign();
    starts_number(after).then_some(())?;
    let is_in_number = |character: char| character.is_ascii_digit() || character == ',';
    after.eat_while(is_in_number);
    while after.peek() == Some('.') && after.next().at_digit() {
        after = after.next();
        after.eat_while(is_in_number);
    }
    // `1.23(4) m`
    let mut digits = after;
    let has_uncertainty = digits.eat('(') && !digits.eat_digits().is_empty() && digits.eat(')');
    let has_tolerance = has_uncertainty || ["±", "+/-", "+/−", "+-"].iter().any(|sign| contains(after.rest(), sign));
    let is_range = is_second_number_next(after) || between_like_units(after.trimmed()).is_some();
    (has_tolerance || is_range).then(|| ParseError::RangeOrTolerance { span: text.span() })
}

/// After a word or a dash that joins the ends of a range: `-10`, ` to 10`, `..10`.
fn second_number(mut after: Cursor<'_>) -> Option<Cursor<'_>> {
    after.skip_spaces();
    let is_joined = after.eat_word("to")
        || after.eat('-')
        || !after.eat_while(|sign| matches!(sign, '.' | '…' | '~' | '—' | '〜')).is_empty();
    after.skip_spaces();
    after.eat_sign();
    (is_joined && starts_number(after)).then_some(after)
}

/// A fraction after a hyphen belongs to the first number: `1-1/2 in`.
fn is_second_number_next(after: Cursor<'_>) -> bool {
    second_number(after).is_some_and(|mut number| !number.eat_digits().is_empty() && number.peek() != Some('/'))
}

/// `mm-8 mm` or `mm to 8 mm`, after the first number. As a formula the former would be a power.
pub(crate) fn between_like_units(unit: Cursor<'_>) -> Option<ParseError> {
    let mut after = unit;
    let first =
        after.eat_while(|character| (is_word_character(character) && !character.is_ascii_digit()) || character == '/');
    let is_worded = after.trimmed().eat_word("to");
    let mut number = second_number(after)?;
    number.eat_while(|character| character.is_ascii_digit() || matches!(character, '.' | ','));
    (is_worded || number.trimmed().rest() == first).then(|| ParseError::RangeOrTolerance { span: unit.span() })
}
