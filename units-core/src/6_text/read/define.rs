//! Units defined at run time, from text.

use alloc::boxed::Box;
use alloc::string::String;
use core::fmt;

use super::amount::open;
use super::choice::read_unit;
use super::lookup::{Rank, Scope};
use super::numeral::{self, Written, starts_number};
use super::{ParseError, Registry};
use crate::data::{Origin, Prefixes, QuantityInfo, Spelling, UnitInfo};
use crate::exact::Scale;
use crate::number::Value;
use crate::text::characters::is_plain_word;
use crate::text::dynamic::DynUnit;

/// Why [`Registry::define`] refused a unit.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DefineError {
    /// The symbol is not one word of at most 64 bytes that starts with no digit.
    InvalidSymbol,
    /// The symbol already means something.
    SymbolTaken,
    /// The definition could not be read.
    Definition(ParseError),
    /// The size is not a positive, finite number that can be held exactly.
    InvalidSize,
    /// The definition is a reading, which has no multiples.
    Reading,
}

impl fmt::Display for DefineError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::InvalidSymbol => "a symbol must be one word of at most 64 bytes, and not start with a digit",
            Self::SymbolTaken => "that symbol already means a unit",
            Self::Definition(error) => return write!(f, "in the definition: {error}"),
            Self::InvalidSize => "a unit's size must be positive and finite, with at most 19 significant digits",
            Self::Reading => "a unit cannot be defined by a reading; use a difference",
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
        let scope = Scope { registry: self, expected: None };
        let is_keyword = ["per", "square", "sq", "cubic", "cu", "squared", "cubed", "reciprocal", "inverse"]
            .iter()
            .any(|keyword| keyword.eq_ignore_ascii_case(symbol));
        if !(1..=64).contains(&symbol.len())
            || !is_plain_word(symbol)
            || is_keyword
            || open(symbol).is_ok_and(starts_number)
        {
            return Err(DefineError::InvalidSymbol);
        }
        if scope.meanings(symbol).best().is_some_and(|meaning| meaning.rank != Rank::WrongCase) {
            return Err(DefineError::SymbolTaken);
        }
        let mut text = open(definition).map_err(DefineError::Definition)?;
        let number = numeral::read(&mut text, self.decimal_mark).map_err(DefineError::Definition)?;
        let base = match text.trimmed() {
            unit if unit.is_empty() => DynUnit::ONE,
            unit => read_unit(scope, unit).map_err(DefineError::Definition)?.0,
        };
        if base.is_reading() {
            return Err(DefineError::Reading);
        }
        let scale = exact_scale(&number).and_then(|scale| scale.times_power(&base.terms.scale()?, 1, 1));
        let (scale, exponents) = scale.zip(base.terms.exponents()).ok_or(DefineError::InvalidSize)?;

        let symbol: &'static str = String::from(symbol).leak();
        let definition: &'static str = String::from(definition).leak();
        let quantity = base.quantity().unwrap_or_else(|| Box::leak(Box::new(QuantityInfo::unnamed(exponents))));
        let unit: &'static UnitInfo = Box::leak(Box::new(UnitInfo {
            // Declared units have ids below 2⁴⁸, and no two symbols are at one address.
            id: symbol.as_ptr().addr() as u64 | 1 << 63,
            spelling: Spelling {
                type_name: symbol,
                name: symbol,
                plural: symbol,
                symbol,
                ascii: symbol,
                aliases: &[],
                not_prefixed: &[],
                definition,
                is_compound: false,
            },
            quantity,
            scale,
            origin: base.named.map_or(Origin::Absolute, |named| named.origin),
            prefixes: Prefixes::None,
            stem: None,
            product: None,
        }));
        self.defined.push(unit);
        DynUnit::try_from(unit).map_err(|_| DefineError::InvalidSize)
    }
}

fn exact_scale(number: &Written) -> Option<Scale> {
    let Value::Large(significand) = number.significand else { return None };
    let (mut numerator, denominator) =
        significand.lowest_terms().filter(|terms| !significand.negative && terms.0 > 0)?;
    let mut exponent = number.exponent;
    while numerator % 10 == 0 {
        (numerator, exponent) = (numerator / 10, exponent + 1);
    }
    let scale =
        Scale::from_integer(numerator.try_into().ok()?).over(&Scale::from_integer(denominator.try_into().ok()?))?;
    scale.times_power(&Scale::from_integer(10), exponent, 1)
}
