//! Reading a symbol that stands before its number, as in `-$12.50` and `$0.28/kWh`.

use super::cursor::Cursor;
use super::grammar::words::too_complex;
use super::lookup::Scope;
use super::lookup::meaning::{Candidates, Case, Meaning, Rank};
use super::numeral::suffix::with_word_of_size;
use super::numeral::{self, starts_number};
use super::remembered::read_unit;
use super::{Meanings, ParseError};
use crate::data::Prefix;
use crate::number::ExactNumber;
use crate::text::buffer::{Buffer, Excerpt};
use crate::text::characters::{is_word_character, same_symbol};
use crate::text::dynamic::DynUnit;

/// `None` unless the text starts with such a symbol, after any sign.
#[cold]
pub(super) fn read(scope: Scope<'_>, text: Cursor<'_>) -> Option<Result<(ExactNumber, DynUnit), ParseError>> {
    let mut rest = text;
    let is_negative = rest.eat_sign();
    let is_signed = rest.position > text.position;
    rest.skip_spaces();
    let start = rest;
    while rest.peek().is_some_and(is_word_character) && !starts_number(rest) {
        rest = rest.next();
    }
    let symbol = start.until(rest.position).rest();
    let mut owners = Candidates::default();
    scope.search(symbol, |unit| {
        if unit.spelling.leading().is_some_and(|own| same_symbol(own, symbol)) {
            owners.add(Meaning::new(unit, Prefix::NONE, Rank::Alias, Case::Right));
        }
    });
    owners.best()?;
    rest.skip_spaces();
    if is_signed && matches!(rest.peek(), Some('+' | '-')) {
        return Some(Err(rest.unexpected("a number, as the sign came before the symbol")));
    }
    // The unit's own symbol stands in, since `L` or `Ft` could be another unit's. A shared one is left to the choice.
    let only = owners.best().filter(|_| owners.iter().nth(1).is_none());
    let amount = read_after(scope, only.map_or(symbol, |only| only.unit.spelling.symbol()), is_negative, rest, text);
    let is_owned = |unit: &DynUnit| {
        unit.terms.as_slice().iter().any(|term| owners.iter().any(|owner| term.unit == Some(owner.unit)))
    };
    Some(amount.and_then(|amount| {
        let meanings = Meanings::new(owners.iter().map(|owner| (owner.unit, owner.prefix)));
        let ambiguous = ParseError::AmbiguousUnit { span: text.span(), unit: Excerpt::joined(&[symbol]), meanings };
        if only.is_some() || is_owned(&amount.1) { Ok(amount) } else { Err(ambiguous) }
    }))
}

fn read_after(
    scope: Scope<'_>,
    symbol: &str,
    is_negative: bool,
    mut rest: Cursor<'_>,
    text: Cursor<'_>,
) -> Result<(ExactNumber, DynUnit), ParseError> {
    let number = numeral::read(&mut rest, scope.registry.decimal_mark)?.exact().negated_if(is_negative);
    let (number, rest) = with_word_of_size(number, rest).unwrap_or((number, rest.trimmed()));
    // Anything else would multiply the symbol, and the `M` of `$5M` is no unit.
    if !(rest.is_empty() || rest.peek() == Some('/') || { rest }.eat_word("per")) {
        return Err(rest.unexpected("the end of the amount, or `/` and a unit"));
    }
    let unit = Buffer::<255>::joined(&[symbol, " ", rest.rest()]).ok_or_else(|| too_complex(rest.span()))?;
    let (unit, _) =
        read_unit(scope, Cursor::new(unit.as_str()).trimmed(), false).map_err(|error| error.with_span(text.span()))?;
    Ok((number, unit))
}
