//! The conversions between run-time units that have been worked out before.

use super::{DynUnit, UnitError};
use crate::data::conversion::Conversion;
use crate::text::memo::{Key, Memo, slots};

static CONVERSIONS: Memo<Conversion, 14, { slots(64) }> = Memo::new();

impl DynUnit {
    /// Words that only a unit which is written as this one has. `None` past four terms.
    #[inline(always)]
    pub(crate) fn key(&self) -> Option<Key<7>> {
        let terms = self.terms.as_slice();
        let (mut flags, mut powers) = (u64::from(self.terms.root) << 1 | u64::from(self.is_difference), 0);
        let mut base = |index: usize| {
            let Some(term) = terms.get(index) else { return 0 };
            flags = flags << 2 | u64::from(term.unit.is_some()) << 1 | u64::from(term.spelled_out);
            powers = powers << 16 | u64::from(term.power as u8) << 8 | u64::from(term.prefix.code() as u8);
            term.unit.map_or(term.number.into(), |unit| unit.id)
        };
        let [a, b, c, d] = [base(0), base(1), base(2), base(3)];
        if terms.len() <= 4 {
            Some(Key([flags, powers, self.named.map_or(0, |unit| unit.id), a, b, c, d]))
        } else {
            None
        }
    }

    /// Lends the conversion, which is too large to return quickly.
    #[inline]
    pub(crate) fn with_conversion_to<R>(
        &self,
        target: &Self,
        read: impl FnOnce(&Conversion) -> R,
    ) -> Result<R, UnitError> {
        let key = match (self.key(), target.key()) {
            (Some(own), Some(others)) => Some(own.and(others)),
            _ => None,
        };
        CONVERSIONS.with(key.as_ref(), || self.work_out_conversion(target), read)
    }
}
