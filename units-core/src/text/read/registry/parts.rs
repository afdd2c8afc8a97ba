//! Reading the parts of an amount apart, for the cells of a table and the rungs of a ladder.

use core::cell::Cell;

use super::Registry;
use crate::data::UnitInfo;
use crate::number::ExactNumber;
use crate::text::characters::same_symbol;
use crate::text::dynamic::DynUnit;
use crate::text::read::amount::{Amount, open, read_amount};
use crate::text::read::cursor::Cursor;
use crate::text::read::lookup::Scope;
use crate::text::read::numeral::suffix::with_word_of_size;
use crate::text::read::{ParseError, numeral};

impl Registry {
    /// The number, if the text has one and nothing else.
    pub(crate) fn lone_number(&self, text: &str) -> Option<ExactNumber> {
        let mut rest = open(text).ok()?;
        let number = numeral::read(&mut rest, self.decimal_mark).ok()?.exact();
        let (number, rest) = with_word_of_size(number, rest).unwrap_or((number, rest));
        rest.is_empty().then_some(number)
    }

    /// The number that a text starts with, if any, and the rest.
    pub(crate) fn first_number<'a>(&self, text: &'a str) -> Result<(Option<ExactNumber>, &'a str), ParseError> {
        let mut rest = open(text)?;
        match numeral::read(&mut rest, self.decimal_mark) {
            // The one of `1/s` belongs to the unit, and so does a lone one.
            Ok(number) if !rest.is_empty() && rest.peek() != Some('/') => {
                Ok((Some(number.exact()), rest.trimmed().rest()))
            }
            Ok(_) | Err(ParseError::MissingNumber { .. }) => Ok((None, Cursor::new(text).trimmed().rest())),
            Err(error) => Err(error),
        }
    }

    pub(crate) fn knows_quantity_of(&self, unit: &DynUnit) -> bool {
        Scope { registry: self, expected: None, searches: &Cell::new(0) }.knows_quantity(unit.terms.fingerprint())
    }

    pub(crate) fn parse_amount(&self, text: &str, like: &DynUnit) -> Result<Amount, ParseError> {
        self.reading(text, Some(like), read_amount)
    }

    /// The one unit for which `spelling` gives this word, if there is just one.
    pub(crate) fn only_unit(
        &self,
        word: &str,
        spelling: impl Fn(&UnitInfo) -> Option<&'static str>,
    ) -> Result<Option<&'static UnitInfo>, Several> {
        let mut found = Ok(None);
        self.each_unit_like(word, &mut |unit| {
            if spelling(unit).is_some_and(|own| same_symbol(own, word)) {
                found =
                    found.and_then(
                        |known| if known.is_none_or(|known| known == unit) { Ok(Some(unit)) } else { Err(Several) },
                    );
            }
        });
        found
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Several;
