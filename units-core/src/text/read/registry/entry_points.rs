//! The methods that read a text.

use core::cell::Cell;
use core::ops::Range;

use super::Registry;
use crate::measure::{Measure, range};
use crate::number::{ConversionError, ExactNumber, FromExact, Number, QuickMap};
use crate::text::dynamic::{DynQuantity, DynUnit};
use crate::text::memo;
use crate::text::read::ParseError;
use crate::text::read::amount::{Amount, open, read_amount, read_no_unit, without_role};
use crate::text::read::cursor::Cursor;
use crate::text::read::error::suggestion::with_suggestion;
use crate::text::read::grammar::words::too_complex;
use crate::text::read::lookup::Scope;
use crate::text::read::numeral::plain;
use crate::text::read::remembered::{known_unit, read_unit};
use crate::text::read::shortcut;

type Converter = fn(&Amount, &DynUnit, Range<usize>) -> Result<ExactNumber, ParseError>;

impl Registry {
    /// Reads a measure, reading or dimension. The value is converted exactly and rounded once.
    ///
    /// # Errors
    ///
    /// If the text is not one amount of the right quantity that the number type can hold.
    #[inline]
    pub fn parse<M: Measure<Number: FromExact>>(&self, text: &str) -> Result<M, ParseError> {
        self.parse_measure(text, Amount::number_in)
    }

    #[inline(always)]
    fn parse_measure<M: Measure<Number: FromExact>>(&self, text: &str, convert: Converter) -> Result<M, ParseError> {
        if let Some(measure) = shortcut::measure(self, text) {
            return Ok(measure);
        }
        let target = const { &DynUnit::of::<M>() };
        let come_round = |number| if M::__WRAPS { range::guard::come_round::<M>(number) } else { number };
        let number = self.parse_number(text, target, const { M::SHAPE.role_name() }, convert, come_round)?;
        M::__try_from_number(number).map_err(|cause| ParseError::unheld::<M>(0..text.len(), cause))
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
        come_round: fn(ExactNumber) -> ExactNumber,
    ) -> Result<T, ParseError> {
        self.reading(text, Some(target), |scope, text| {
            let text = without_role(text, role);
            let number = match T::read_own_form(text.rest()) {
                Some((number, rest)) => {
                    let mut unit = text;
                    unit.position = text.span().end - rest.len();
                    convert_from(scope, number, unit.trimmed(), target)?
                }
                None => T::from_exact(&come_round(convert(&read_amount(scope, text)?, target, text.span())?)),
            };
            number.map_err(|cause| ParseError::Unrepresentable { span: text.span(), cause })
        })
    }

    /// Reads an amount in any unit, and keeps that unit. Mixed units are added up in the smallest.
    ///
    /// # Errors
    ///
    /// If the text is not one amount with one meaning.
    pub fn parse_quantity(&self, text: &str) -> Result<DynQuantity, ParseError> {
        let known = || {
            let (number, rest) = plain::read(text, self.decimal_mark).filter(|_| memo::EXISTS)?;
            let unit = known_unit(self, rest.strip_prefix(' ').unwrap_or(rest))?;
            Some((QuickMap::IDENTITY.nearest(number, false)?, unit))
        };
        if let Some((value, unit)) = known() {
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
        Ok(DynQuantity::new(self.parse_number(text, unit, None, Amount::number_in, |number| number)?, unit.clone()))
    }

    /// Reads a unit. It may start with a factor, as in `1e-3 kg m-2`.
    ///
    /// # Errors
    ///
    /// If the text is not a unit with one meaning.
    pub fn parse_unit(&self, text: &str) -> Result<DynUnit, ParseError> {
        self.unit_in_text(text, None, true)
    }

    /// Reads a unit that converts to `like`, which settles shared symbols and letter case.
    ///
    /// # Errors
    ///
    /// If the text is not a unit of that quantity.
    pub fn parse_unit_like(&self, text: &str, like: &DynUnit) -> Result<DynUnit, ParseError> {
        self.unit_in_text(text, Some(like), true)
    }

    pub(crate) fn unit_in_text(
        &self,
        text: &str,
        like: Option<&DynUnit>,
        suggests: bool,
    ) -> Result<DynUnit, ParseError> {
        let scope = Scope { registry: self, expected: like, searches: &Cell::new(0) };
        let read = read_unit(scope, open(text)?, true).map(|(unit, _)| unit);
        read.map_err(|error| if suggests { with_suggestion(scope, text, error) } else { error })
    }
}

pub(crate) fn read_fitting_unit(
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
