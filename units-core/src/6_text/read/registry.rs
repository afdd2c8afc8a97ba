//! The units that text may use, and the entry points for reading it.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use super::ParseError;
use super::amount::{Amount, open, read_amount, read_no_unit, without_role};
use super::choice::read_unit;
use super::cursor::Cursor;
use super::lookup::Scope;
use crate::data::{Prefix, Shape, UnitInfo};
use crate::number::Number;
use crate::number::{ConversionError, ExactNumber, FromExact};
use crate::text::dynamic::{DynQuantity, DynUnit};
use crate::types::measure::Measure;

/// A fixed list of units, for a [`Registry`].
///
/// Each catalogue has one named `UNITS`, and `pub const NAME;` in a macro call lists that call's units.
#[derive(Clone, Copy)]
pub struct UnitSet {
    shapes: &'static [&'static Shape],
    sets: &'static [UnitSet],
}

#[cfg(feature = "auto-register")]
inventory::collect!(UnitSet);

impl UnitSet {
    #[doc(hidden)]
    pub const fn declared(shapes: &'static [&'static Shape]) -> Self {
        Self { shapes, sets: &[] }
    }

    /// The one named unit `M`.
    pub const fn of<M: Measure>() -> Self {
        const { M::SHAPE.unit() };
        Self::declared(const { &[M::SHAPE] })
    }

    /// All the units of `sets`. Call it in a `const`, where the list lives long enough.
    pub const fn union(sets: &'static [Self]) -> Self {
        Self { shapes: &[], sets }
    }

    pub(super) fn each_unit(&self, visit: &mut dyn FnMut(&'static UnitInfo)) {
        self.shapes.iter().filter_map(|shape| shape.named_unit()).for_each(&mut *visit);
        self.sets.iter().for_each(|set| set.each_unit(visit));
    }
}

impl core::fmt::Debug for UnitSet {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let mut list = f.debug_set();
        self.each_unit(&mut |unit| _ = list.entry(unit));
        list.finish()
    }
}

/// The character that separates a number's decimals. The other one then groups digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `4,500.25`
    Point,
    /// `4.500,25`
    Comma,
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
    pub(super) defined: Vec<&'static UnitInfo>,
    pub(super) decimal_mark: Option<DecimalMark>,
}

impl Registry {
    /// Every unit that the program declares, in any crate that is linked.
    ///
    /// Without the feature `auto-register` it is empty: a text can then use only the unit that it is read into,
    /// and those that this unit is a product of.
    #[inline]
    pub const fn global() -> Self {
        Self {
            listed: None,
            #[cfg(feature = "alloc")]
            defined: Vec::new(),
            decimal_mark: None,
        }
    }

    /// Just these units. It works on every target.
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

    /// Reads a measure, reading or dimension. The value is converted exactly and rounded once.
    ///
    /// # Errors
    ///
    /// If the text is not one amount of the right quantity that the number type can hold.
    #[inline]
    pub fn parse<M: Measure<Number: FromExact>>(&self, text: &str) -> Result<M, ParseError> {
        #[cfg(all(feature = "auto-register", feature = "std"))]
        if self.listed.is_none() && self.defined.is_empty() && self.decimal_mark != Some(DecimalMark::Comma) {
            let number = super::quick::read(text, const { &super::quick::Goal::new(M::SHAPE) });
            if let Some(Ok(number)) = number.map(|number| M::Number::from_exact(&number)) {
                return Ok(M::from_number(number));
            }
        }
        self.parse_number(text, const { &DynUnit::of::<M>() }, const { M::SHAPE.role_name() }).map(M::from_number)
    }

    #[inline(never)]
    fn parse_number<T: FromExact>(&self, text: &str, target: &DynUnit, role: Option<&str>) -> Result<T, ParseError> {
        let text = without_role(open(text)?, role);
        let number = match T::read_own_form(text.rest()) {
            Some((number, rest)) => {
                let mut unit = text;
                unit.position = text.span().end - rest.len();
                self.convert_from(number, unit.trimmed(), target)?
            }
            None => T::from_exact(&self.read_exact(text, target)?),
        };
        number.map_err(|cause| ParseError::Unrepresentable { span: text.span(), cause })
    }

    fn read_exact(&self, text: Cursor<'_>, target: &DynUnit) -> Result<ExactNumber, ParseError> {
        read_amount(self.expecting(target), text)?.number_in(target, text.span())
    }

    fn read_fitting_unit(&self, text: Cursor<'_>, target: &DynUnit) -> Result<DynUnit, ParseError> {
        let scope = self.expecting(target);
        if text.is_empty() { read_no_unit(scope, text) } else { read_unit(scope, text).map(|(unit, _)| unit) }
    }

    fn convert_from<T: Number>(
        &self,
        number: T,
        unit: Cursor<'_>,
        target: &DynUnit,
    ) -> Result<Result<T, ConversionError>, ParseError> {
        let conversion = self.read_fitting_unit(unit, target)?.conversion_to(target);
        let conversion =
            conversion.map_err(|_| ParseError::PastLimit { span: unit.span(), limit: super::TextLimit::Factors })?;
        Ok(if conversion.is_identity { Ok(number) } else { number.try_converted(&conversion) })
    }

    /// Reads an amount whose number and unit are stored apart. Spans are in the text of the unit.
    #[cfg(feature = "serde")]
    pub(crate) fn parse_parts<M: Measure<Number: FromExact>>(
        &self,
        number: ExactNumber,
        unit: &str,
    ) -> Result<M, ParseError> {
        let (text, target) = (open(unit)?, DynUnit::of::<M>());
        let number = Amount { number, unit: self.read_fitting_unit(text, &target)? }.number_in(&target, text.span())?;
        let number =
            M::Number::from_exact(&number).map_err(|cause| ParseError::Unrepresentable { span: text.span(), cause });
        number.map(M::from_number)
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
        let text = open(text)?;
        let Amount { number, unit } = read_amount(Scope { registry: self, expected: None }, text)?;
        let value = number.to_f64().map_err(|cause| ParseError::Unrepresentable { span: text.span(), cause })?;
        Ok(DynQuantity::new(value, unit))
    }

    /// Reads an amount into `unit`, as [`parse`](Self::parse) does into a static measure. Knowing the quantity
    /// settles shared symbols such as `lb`.
    ///
    /// # Errors
    ///
    /// If the text is not one amount of that unit's quantity.
    pub fn parse_quantity_in(&self, text: &str, unit: &DynUnit) -> Result<DynQuantity, ParseError> {
        Ok(DynQuantity::new(self.parse_number(text, unit, None)?, unit.clone()))
    }

    /// Reads a unit.
    ///
    /// # Errors
    ///
    /// If the text is not a unit with one meaning.
    pub fn parse_unit(&self, text: &str) -> Result<DynUnit, ParseError> {
        read_unit(Scope { registry: self, expected: None }, open(text)?).map(|(unit, _)| unit)
    }

    /// Reads a unit that converts to `like`, which settles shared symbols and letter case.
    ///
    /// # Errors
    ///
    /// If the text is not a unit of that quantity.
    pub fn parse_unit_like(&self, text: &str, like: &DynUnit) -> Result<DynUnit, ParseError> {
        read_unit(self.expecting(like), open(text)?).map(|(unit, _)| unit)
    }

    /// Its units, by the names of their quantities and then their own.
    #[cfg(feature = "alloc")]
    pub fn units(&self) -> impl Iterator<Item = &'static UnitInfo> + use<> {
        let mut units = Vec::new();
        self.each_unit(&mut |unit| units.push(unit));
        units.sort_by_key(|unit| (unit.quantity_name(), unit.type_name(), unit.symbol(), unit.definition(), unit.id));
        units.dedup();
        units.into_iter()
    }

    fn expecting<'a>(&'a self, unit: &'a DynUnit) -> Scope<'a> {
        Scope { registry: self, expected: Some(unit) }
    }

    pub(crate) fn reads_back(&self, unit: &'static UnitInfo, prefix: Prefix) -> bool {
        prefix == Prefix::NONE || Scope { registry: self, expected: None }.reads_back(unit, prefix)
    }

    pub(super) fn each_unit(&self, visit: &mut dyn FnMut(&'static UnitInfo)) {
        match &self.listed {
            Some(units) => units.each_unit(visit),
            #[cfg(feature = "auto-register")]
            None => inventory::iter::<UnitSet>().for_each(|units| units.each_unit(visit)),
            #[cfg(not(feature = "auto-register"))]
            None => {}
        }
        #[cfg(feature = "alloc")]
        self.defined.iter().copied().for_each(visit);
    }

    /// Visits at least every unit that could be spelled `word`.
    #[cfg_attr(not(all(feature = "auto-register", feature = "std")), expect(unused_variables))]
    pub(super) fn each_unit_like(&self, word: &str, visit: &mut dyn FnMut(&'static UnitInfo)) {
        #[cfg(all(feature = "auto-register", feature = "std"))]
        if self.listed.is_none() {
            return super::index::get().units_like(word).chain(self.defined.iter().copied()).for_each(visit);
        }
        self.each_unit(visit);
    }
}

#[doc(hidden)]
#[inline]
pub fn parse<M: Measure<Number: FromExact>>(text: &str) -> Result<M, ParseError> {
    static GLOBAL: Registry = Registry::global();
    GLOBAL.parse(text)
}
