//! What serde needs of the reader.

use super::entry_points::read_fitting_unit;
use super::{DecimalMark, Registry};
use crate::measure::{Measure, range};
use crate::number::{ExactNumber, FromExact, Value};
use crate::text::dynamic::DynUnit;
use crate::text::read::amount::{Amount, open};
use crate::text::read::{ParseError, numeral, shortcut};

impl Registry {
    /// Reads an amount whose number and unit are stored apart. Spans are in the text of the unit.
    pub(crate) fn parse_parts<M: Measure<Number: FromExact>>(
        &self,
        number: &ExactNumber,
        unit: &str,
    ) -> Result<M, ParseError> {
        if let Value::Decimal(short) = number.value {
            if let Some(measure) = shortcut::from_parts(self, short, unit, true) {
                return Ok(measure);
            }
        }
        let target = const { &DynUnit::of::<M>() };
        self.reading(unit, Some(target), |scope, text| {
            let number = Amount { number: *number, unit: read_fitting_unit(scope, text, true)? }
                .number_in(target, text.span())?;
            range::from_exact(&number).map_err(|cause| ParseError::unheld::<M>(text.span(), cause))
        })
    }

    /// Stored data has a point for its decimal mark and the units' own symbols, whatever people type.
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
    pub(crate) fn parse_bare_number(&self, text: &str) -> Result<ExactNumber, ParseError> {
        let mut cursor = open(text)?;
        let number = numeral::read(&mut cursor, self.decimal_mark)?.exact();
        if cursor.is_empty() { Ok(number) } else { Err(cursor.trimmed().unexpected("the end of the number")) }
    }
}
