//! From a measure's unit to that of a rung, or back.

use crate::data::conversion::Conversion;
use crate::exact::Short;
use crate::number::{ConversionError, ExactNumber, QuickMap, Value};
use crate::text::dynamic::DynUnit;

pub(super) struct Way {
    quick: Option<QuickMap>,
    conversion: Conversion,
    /// Between two units of fuel, the reciprocal may come first.
    is_reciprocal: bool,
}

impl Way {
    pub(super) fn new(from: &DynUnit, to: &DynUnit) -> Option<Self> {
        let (conversion, is_reciprocal) = from.conversion_either_way_up(to)?;
        Some(Self { quick: QuickMap::new(&conversion).filter(|_| !is_reciprocal), conversion, is_reciprocal })
    }

    pub(super) fn is_rational(&self) -> bool {
        self.conversion.as_integers().is_some()
    }

    pub(super) fn exactly(&self, number: ExactNumber) -> Result<ExactNumber, ConversionError> {
        if let (Value::Decimal(short), Some(map)) = (number.value, &self.quick) {
            if let Some(small) = map.exactly(short) {
                return Ok(small);
            }
        }
        if self.is_reciprocal { number.inverse() } else { number }.converted(&self.conversion)
    }

    /// Converts exactly and rounds once.
    #[inline]
    pub(super) fn nearest(&self, number: Short) -> Option<f64> {
        let quick = self.quick.as_ref().and_then(|map| map.nearest(number, false));
        quick.or_else(|| self.exactly(ExactNumber::of_short(number)).ok()?.to_f64().ok())
    }
}
