//! The units that text may use, and the entry points for reading it.

#[cfg(feature = "auto-register")]
pub(super) mod chain;
#[cfg(feature = "alloc")]
pub(super) mod define;
#[cfg(all(feature = "auto-register", feature = "alloc"))]
pub(super) mod derived;
#[cfg(all(feature = "auto-register", feature = "std"))]
pub(super) mod index;
#[cfg(all(feature = "auto-register", feature = "std"))]
pub(super) mod memo;
#[cfg(feature = "alloc")]
mod parts;
#[cfg(feature = "auto-register")]
#[doc(hidden)]
pub(super) mod registered;
pub(super) mod unit_set;

#[cfg(feature = "alloc")]
use alloc::{collections::BTreeMap, vec::Vec};
use core::cell::Cell;
use core::ops::Range;

use super::amount::{Amount, open, read_amount, read_no_unit, without_role};
use super::cursor::Cursor;
use super::error::suggestion::with_suggestion;
use super::grammar::words::too_complex;
use super::lookup::Scope;
#[cfg(all(feature = "auto-register", feature = "std"))]
use super::numeral::Short;
use super::unit::read_unit;
use super::{ParseError, UnitSet};
use crate::data::{Prefix, Source, UnitInfo};
use crate::measure::Measure;
use crate::number::{ConversionError, ExactNumber, FromExact, Number};
#[cfg(feature = "alloc")]
use crate::text::characters::loose_hash;
use crate::text::characters::opening;
use crate::text::dynamic::{DynQuantity, DynUnit};

type Converter = fn(&Amount, &DynUnit, Range<usize>) -> Result<ExactNumber, ParseError>;

/// The character that separates a number's decimals. The other one then groups digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `4,500.25`
    Point,
    /// `4.500,25`
    Comma,
}

/// Whose gallon, pint, fluid ounce, ton and mile per gallon a text means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Customary {
    /// Those of the United States, with the short ton.
    Us,
    /// The British ones, with the long ton.
    Imperial,
}

/// The units that text may use, and how its numbers are written. `FromStr` uses [`Registry::global`].
///
/// ```
/// # use units_si::{DecimalMark, Registry, prelude::*};
/// let mut registry = Registry::new(units_si::UNITS).with_decimal_mark(DecimalMark::Comma);
/// registry.define("smoot", "170,18 cm")?;
/// assert_eq!(registry.parse::<Meter>("2,000 smoot")?, Meter(3.4036));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Registry {
    /// `None` stands for all that the program declares.
    listed: Option<UnitSet>,
    #[cfg(feature = "alloc")]
    /// By the hash of the symbol, and then by id.
    pub(crate) defined: BTreeMap<(u32, u64), &'static UnitInfo>,
    pub(crate) decimal_mark: Option<DecimalMark>,
    pub(crate) customary: Option<Customary>,
    /// A unit's own symbol then keeps its meaning, whatever is customary.
    pub(crate) reads_stored_data: bool,
}

impl Registry {
    /// Every unit that the program declares, in any crate that is linked.
    ///
    /// Without the feature `auto-register` it is empty: a text can then use only the unit that it is read into,
    /// and those that this unit is a product of.
    #[inline]
    #[must_use]
    pub const fn global() -> Self {
        Self {
            listed: None,
            #[cfg(feature = "alloc")]
            defined: BTreeMap::new(),
            decimal_mark: None,
            customary: None,
            reads_stored_data: false,
        }
    }

    /// Just these units. It works on every target.
    #[must_use]
    pub const fn new(units: UnitSet) -> Self {
        let mut registry = Self::global();
        registry.listed = Some(units);
        registry
    }

    /// Names the decimal mark, so that `4,500` has one meaning.
    #[must_use]
    pub const fn with_decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.decimal_mark = Some(mark);
        self
    }

    /// Names whose customary units are meant, so that `gal`, `pint`, `fl oz`, `ton` and `mpg` each have one size.
    #[must_use]
    pub const fn with_customary(mut self, customary: Customary) -> Self {
        self.customary = Some(customary);
        self
    }

    /// Reads a measure, reading or dimension. The value is converted exactly and rounded once.
    ///
    /// # Errors
    ///
    /// If the text is not one amount of the right quantity that the number type can hold.
    #[inline]
    pub fn parse<M: Measure<Number: FromExact>>(&self, text: &str) -> Result<M, ParseError> {
        self.parse_measure(text, Amount::number_in)
    }

    #[inline]
    fn parse_measure<M: Measure<Number: FromExact>>(&self, text: &str, convert: Converter) -> Result<M, ParseError> {
        let target = const { &DynUnit::of::<M>() };
        #[cfg(all(feature = "auto-register", feature = "std"))]
        if let Some(Ok(number)) = self.remembered(text, target).map(|number| M::Number::from_exact(&number)) {
            return Ok(M::from_number(number));
        }
        self.parse_number(text, target, const { M::SHAPE.role_name() }, convert).map(M::from_number)
    }

    /// A short number and the text of its unit, where what is remembered of the global registry applies.
    #[cfg(all(feature = "auto-register", feature = "std"))]
    #[inline]
    fn split_plainly<'a>(&self, text: &'a str) -> Option<(Short, &'a str)> {
        let is_global = self.listed.is_none()
            && self.defined.is_empty()
            && self.customary.is_none()
            && self.decimal_mark != Some(DecimalMark::Comma);
        Short::read(text).filter(|_| is_global)
    }

    #[cfg(all(feature = "auto-register", feature = "std"))]
    #[inline]
    fn remembered(&self, text: &str, target: &'static DynUnit) -> Option<ExactNumber> {
        let (number, unit) = self.split_plainly(text)?;
        let read = || {
            let scope = Scope { registry: self, expected: Some(target), searches: &Cell::new(0) };
            let (unit, doubts) = read_unit(scope, Cursor::new(unit).trimmed(), false).ok()?;
            (!doubts.has_a_number_as_power(true)).then_some(())?;
            Some(match unit.conversion_to(target).ok()?.as_integers() {
                Some((above, 0, below)) => above.try_into().ok().zip(below.try_into().ok()),
                _ => None,
            })
        };
        number.times((*memo::FACTORS.get(unit, core::ptr::from_ref(target).addr(), read, &mut None)?)?)
    }

    #[cfg(all(feature = "auto-register", feature = "std"))]
    #[inline]
    fn remembered_quantity<'a>(&self, text: &str, spare: &'a mut Option<DynUnit>) -> Option<(f64, &'a DynUnit)> {
        let (number, unit) = self.split_plainly(text)?;
        let read = || {
            let scope = Scope { registry: self, expected: None, searches: &Cell::new(0) };
            let (unit, doubts) = read_unit(scope, Cursor::new(unit).trimmed(), false).ok()?;
            // `1 m2` needs the whole text, to tell it from mixed units.
            (!doubts.bare_power).then_some(unit)
        };
        Some((number.times((1, 1))?.to_f64().ok()?, memo::UNITS.get(unit, 0, read, spare)?))
    }

    /// Runs one reading of `text`, and completes its error.
    #[inline]
    pub(crate) fn reading<T>(
        &self,
        text: &str,
        expected: Option<&DynUnit>,
        read: impl FnOnce(Scope<'_>, Cursor<'_>) -> Result<T, ParseError>,
    ) -> Result<T, ParseError> {
        let scope = Scope { registry: self, expected, searches: &Cell::new(0) };
        read(scope, open(text)?).map_err(|error| with_suggestion(scope, text, error))
    }

    #[inline(never)]
    fn parse_number<T: FromExact>(
        &self,
        text: &str,
        target: &DynUnit,
        role: Option<&str>,
        convert: Converter,
    ) -> Result<T, ParseError> {
        self.reading(text, Some(target), |scope, text| {
            let text = without_role(text, role);
            let number = match T::read_own_form(text.rest()) {
                Some((number, rest)) => {
                    let mut unit = text;
                    unit.position = text.span().end - rest.len();
                    convert_from(scope, number, unit.trimmed(), target)?
                }
                None => T::from_exact(&convert(&read_amount(scope, text)?, target, text.span())?),
            };
            number.map_err(|cause| ParseError::Unrepresentable { span: text.span(), cause })
        })
    }

    /// Reads an amount whose number and unit are stored apart. Spans are in the text of the unit.
    #[cfg(feature = "serde")]
    pub(crate) fn parse_parts<M: Measure<Number: FromExact>>(
        &self,
        number: ExactNumber,
        unit: &str,
    ) -> Result<M, ParseError> {
        let target = DynUnit::of::<M>();
        self.reading(unit, Some(&target), |scope, text| {
            let number =
                Amount { number, unit: read_fitting_unit(scope, text, true)? }.number_in(&target, text.span())?;
            let number = M::Number::from_exact(&number)
                .map_err(|cause| ParseError::Unrepresentable { span: text.span(), cause });
            number.map(M::from_number)
        })
    }

    /// Stored data has a point for its decimal mark and the units' own symbols, whatever people type.
    #[cfg(feature = "serde")]
    pub(crate) fn for_stored_data<T>(&self, read: impl FnOnce(&Self) -> T) -> T {
        if self.decimal_mark != Some(DecimalMark::Comma) && self.customary.is_none() {
            return read(self);
        }
        read(&Self {
            decimal_mark: self.decimal_mark.and(Some(DecimalMark::Point)),
            reads_stored_data: true,
            ..self.clone()
        })
    }

    /// Reads a text that is a number and nothing else.
    #[cfg(feature = "serde")]
    pub(crate) fn parse_bare_number(&self, text: &str) -> Result<ExactNumber, ParseError> {
        let mut cursor = open(text)?;
        let number = super::numeral::read(&mut cursor, self.decimal_mark)?.exact();
        if cursor.is_empty() { Ok(number) } else { Err(cursor.trimmed().unexpected("the end of the number")) }
    }

    /// Reads an amount in any unit, and keeps that unit. Mixed units are added up in the smallest.
    ///
    /// # Errors
    ///
    /// If the text is not one amount with one meaning.
    pub fn parse_quantity(&self, text: &str) -> Result<DynQuantity, ParseError> {
        #[cfg(all(feature = "auto-register", feature = "std"))]
        if let Some((value, unit)) = self.remembered_quantity(text, &mut None) {
            return Ok(DynQuantity::new(value, unit.clone()));
        }
        self.reading(text, None, |scope, text| {
            let Amount { number, unit } = read_amount(scope, text)?;
            let value = number.to_f64().map_err(|cause| ParseError::Unrepresentable { span: text.span(), cause })?;
            Ok(DynQuantity::new(value, unit))
        })
    }

    /// Reads an amount into `unit`, as [`parse`](Self::parse) does into a static measure. Knowing the quantity
    /// settles shared symbols such as `lb`.
    ///
    /// # Errors
    ///
    /// If the text is not one amount of that unit's quantity.
    pub fn parse_quantity_in(&self, text: &str, unit: &DynUnit) -> Result<DynQuantity, ParseError> {
        Ok(DynQuantity::new(self.parse_number(text, unit, None, Amount::number_in)?, unit.clone()))
    }

    /// Reads a unit. It may start with a factor, as in `1e-3 kg m-2`.
    ///
    /// # Errors
    ///
    /// If the text is not a unit with one meaning.
    pub fn parse_unit(&self, text: &str) -> Result<DynUnit, ParseError> {
        self.reading(text, None, |scope, text| read_unit(scope, text, true)).map(|(unit, _)| unit)
    }

    /// Reads a unit that converts to `like`, which settles shared symbols and letter case.
    ///
    /// # Errors
    ///
    /// If the text is not a unit of that quantity.
    pub fn parse_unit_like(&self, text: &str, like: &DynUnit) -> Result<DynUnit, ParseError> {
        self.reading(text, Some(like), |scope, text| read_unit(scope, text, true)).map(|(unit, _)| unit)
    }

    /// Its units, by the names of their quantities and then their own.
    #[cfg(feature = "alloc")]
    pub fn units(&self) -> impl Iterator<Item = &'static UnitInfo> + use<> {
        let mut units = Vec::new();
        self.each_unit(&mut |unit| units.push(unit));
        #[cfg(feature = "auto-register")]
        units.extend(self.listed.is_none().then(self::derived::units).into_iter().flatten());
        units.sort_by_cached_key(|unit| {
            (unit.quantity_name(), unit.type_name(), unit.symbol(), unit.definition(), unit.id)
        });
        units.dedup();
        units.into_iter()
    }

    /// Whether this prefix's symbol on this unit's would be read as just that.
    pub(crate) fn reads_back(&self, unit: &'static UnitInfo, prefix: Prefix) -> bool {
        prefix == Prefix::NONE
            || Scope { registry: self, expected: None, searches: &Cell::new(0) }.prints_back(unit, prefix)
    }

    fn each_set(&self, mut visit: impl FnMut(&UnitSet)) {
        match &self.listed {
            Some(units) => visit(units),
            #[cfg(feature = "auto-register")]
            None => self::registered::sets().for_each(visit),
            #[cfg(not(feature = "auto-register"))]
            None => {}
        }
    }

    pub(crate) fn each_unit(&self, visit: &mut dyn FnMut(&'static UnitInfo)) {
        self.each_set(|set| set.each_unit(&mut *visit));
        #[cfg(feature = "alloc")]
        self.defined.values().copied().for_each(visit);
    }

    /// Visits at least every unit that could be spelled `word`, or that keeps that word for another.
    pub(crate) fn each_unit_like(&self, word: &str, visit: &mut dyn FnMut(&'static UnitInfo)) {
        #[cfg(feature = "alloc")]
        let hash = loose_hash(word);
        #[cfg(feature = "alloc")]
        if !self.defined.is_empty() {
            self.defined.range((hash, 0)..=(hash, u64::MAX)).for_each(|(_, unit)| visit(unit));
        }
        #[cfg(all(feature = "auto-register", feature = "std"))]
        if self.listed.is_none() {
            return self::index::each_unit_with(hash, visit);
        }
        let start = opening(word);
        // Only a unit with a spelling that starts with no letter has the top bit.
        let bit = start[0].filter(char::is_ascii_lowercase).map_or(31, |letter| letter as u8 - b'a');
        self.each_set(|set| {
            set.each_unit(|unit| {
                // A prefixed unit is found by its stem, as in the global registry.
                if unit.spelling.initials >> bit & 1 == 0 || matches!(unit.source, Source::Prefixed { .. }) {
                    return;
                }
                if unit.search_words().any(|spelling| opening(spelling) == start) {
                    visit(unit);
                }
            });
        });
    }
}

pub(super) fn read_fitting_unit(
    scope: Scope<'_>,
    text: Cursor<'_>,
    allows_factor: bool,
) -> Result<DynUnit, ParseError> {
    if text.is_empty() {
        read_no_unit(scope, text)
    } else {
        read_unit(scope, text, allows_factor).map(|(unit, _)| unit)
    }
}

fn convert_from<T: Number>(
    scope: Scope<'_>,
    number: T,
    unit: Cursor<'_>,
    target: &DynUnit,
) -> Result<Result<T, ConversionError>, ParseError> {
    let conversion =
        read_fitting_unit(scope, unit, false)?.conversion_to(target).map_err(|_| too_complex(unit.span()))?;
    Ok(if conversion.is_identity { Ok(number) } else { number.try_converted(&conversion) })
}

#[doc(hidden)]
#[inline]
pub fn parse<M: Measure<Number: FromExact>>(text: &str) -> Result<M, ParseError> {
    static GLOBAL: Registry = Registry::global();
    // An empty registry has no level, which spares firmware the logarithms.
    if const { cfg!(feature = "auto-register") || M::SHAPE.is_level() } {
        GLOBAL.parse(text)
    } else {
        GLOBAL.parse_measure(text, Amount::straight_number_in)
    }
}
