//! Units defined at run time, from text.

use core::cell::Cell;
use core::fmt;

use crate::data::{Origin, QuantityInfo, Spelling, UnitInfo, leaked};
use crate::exact::Scale;
use crate::number::Value;
use crate::text::characters::is_plain_word;
use crate::text::dynamic::DynUnit;
use crate::text::read::amount::open;
use crate::text::read::grammar::is_keyword;
use crate::text::read::lookup::Scope;
use crate::text::read::lookup::meaning::{Case, Meaning};
use crate::text::read::numeral::{self, Written, starts_number};
use crate::text::read::unit::read_unit;
use crate::text::read::{ParseError, Registry};

/// Why [`Registry::define`] refused a unit.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DefineError {
    /// The symbol is not one word of at most 64 bytes that starts with no digit.
    InvalidSymbol,
    /// The symbol is already the symbol or the name of an everyday unit, or a spelling of one of the program's own.
    SymbolTaken,
    /// The definition could not be read.
    Definition(ParseError),
    /// The size is not a positive, finite number that can be held exactly.
    InvalidSize,
    /// The definition is a reading or a level, which has no multiples.
    Reading,
}

impl fmt::Display for DefineError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::InvalidSymbol => "a symbol must be one word of at most 64 bytes, and not start with a digit",
            Self::SymbolTaken => "that symbol already means a unit",
            Self::Definition(error) => return write!(f, "in the definition: {error}"),
            Self::InvalidSize => "a unit's size must be positive and finite, with at most 19 significant digits",
            Self::Reading => "a unit cannot be defined by a reading or a level; use a difference or a linear unit",
        })
    }
}

impl core::error::Error for DefineError {}

impl Registry {
    /// Adds a unit to this registry, such as `define("smoot", "67 in")`, and returns it. The size is exact.
    ///
    /// Run-time units point to their definitions, so each takes about a kilobyte for the rest of the program.
    ///
    /// # Errors
    ///
    /// If the symbol is not a free word, or the definition is not a positive number and a known unit.
    pub fn define(&mut self, symbol: &str, definition: &str) -> Result<DynUnit, DefineError> {
        if !(1..=64).contains(&symbol.len())
            || !is_plain_word(symbol)
            || is_keyword(symbol)
            || open(symbol).is_ok_and(starts_number)
        {
            return Err(DefineError::InvalidSymbol);
        }
        let meanings = Scope { registry: self, expected: None, searches: &Cell::new(0) }.meanings(symbol);
        // A catalogue's alias is never printed, so it is free.
        let is_alias = |meaning: &Meaning| {
            let unit = meaning.unit;
            meaning.is_alias() || (unit.aliases().contains(&symbol) && ![unit.name(), unit.plural()].contains(&symbol))
        };
        let is_free = |meaning: &Meaning| meaning.may_give_way() || (is_alias(meaning) && !meaning.is_users());
        if meanings.iter().any(|meaning| meaning.case == Case::Right && !is_free(meaning)) {
            return Err(DefineError::SymbolTaken);
        }
        let read = self.reading(definition, None, |scope, mut text| {
            let number = numeral::read(&mut text, self.decimal_mark)?;
            let unit = text.trimmed();
            Ok((number, if unit.is_empty() { DynUnit::ONE } else { read_unit(scope, unit, false)?.0 }))
        });
        let (number, base) = read.map_err(DefineError::Definition)?;
        if base.is_point() {
            return Err(DefineError::Reading);
        }
        let scale = exact_scale(&number).and_then(|scale| scale.times_power(&base.terms.scale()?, 1, 1));
        let (scale, exponents) = scale.zip(base.terms.exponents()).ok_or(DefineError::InvalidSize)?;

        let spelling =
            Spelling::leaked([symbol, symbol, symbol, symbol, symbol, definition]).ok_or(DefineError::InvalidSymbol)?;
        let quantity = base.quantity().unwrap_or_else(|| leaked(QuantityInfo::unnamed(leaked(exponents))));
        let origin = if base.is_difference { Origin::Difference } else { Origin::Absolute };
        // Declared units have ids below 2⁵⁶, and no two symbols are at one address.
        let id = spelling.words.as_ptr().addr() as u64 | 1 << 63;
        let unit = leaked(UnitInfo::new(id, spelling, quantity, leaked(scale), origin));
        self.defined.add(unit);
        self.last_defined = id;
        DynUnit::try_from(unit).map_err(|_| DefineError::InvalidSize)
    }
}

fn exact_scale(number: &Written) -> Option<Scale> {
    let (Value::Large(significand), mut exponent) = number.parts() else { return None };
    let (mut numerator, denominator) =
        significand.lowest_terms().filter(|terms| !significand.negative && terms.0 > 0)?;
    while numerator % 10 == 0 {
        (numerator, exponent) = (numerator / 10, exponent + 1);
    }
    let scale =
        Scale::from_integer(numerator.try_into().ok()?).over(&Scale::from_integer(denominator.try_into().ok()?))?;
    scale.times_power(&Scale::from_integer(10), exponent, 1)
}
