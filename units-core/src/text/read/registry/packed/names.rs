//! The units that are unpacked so far, by the names that a declaration has for them and for their quantities.

use crate::data::{Prefix, QuantityInfo, UnitInfo, leaked_slice};
use crate::text::characters::strip_in_any_case;
use crate::text::read::registry::derived::prefixed;

/// Open addressing. Letter case is ignored, as a prefix changes that of its stem.
pub(super) struct Names(&'static mut [Option<(&'static str, &'static UnitInfo)>]);

impl Names {
    /// With room for so many units. Each has at most three names, so a search always ends.
    pub(super) fn new(units: usize) -> Self {
        Self(leaked_slice(core::iter::repeat_n(None, 3 * units + 1)))
    }

    fn place(&self, name: &str) -> usize {
        let hash = name.bytes().fold(0_usize, |hash, byte| hash.wrapping_mul(31).wrapping_add((byte | 0x20).into()));
        let mut place = hash % self.0.len();
        while self.0[place].is_some_and(|(other, _)| !other.eq_ignore_ascii_case(name)) {
            place = (place + 1) % self.0.len();
        }
        place
    }

    pub(super) fn add(&mut self, unit: &'static UnitInfo) {
        let readings = unit.quantity.readings.map(|(name, _)| *name);
        for name in [unit.spelling.type_name(), unit.quantity.name()].into_iter().chain(readings) {
            self.0[self.place(name)].get_or_insert((name, unit));
        }
    }

    fn get(&self, name: &str) -> Option<&'static UnitInfo> {
        self.0[self.place(name)].map(|(_, unit)| unit)
    }

    pub(super) fn quantity(&self, name: &str) -> Option<&'static QuantityInfo> {
        self.get(name).map(|unit| unit.quantity)
    }

    /// A prefixed unit is made from its stem.
    pub(super) fn unit(&self, name: &str) -> Option<&'static UnitInfo> {
        self.get(name).or_else(|| {
            Prefix::ALL.iter().find_map(|&(prefix, word, _)| {
                let stem = self.get(strip_in_any_case(name, word)?).filter(|stem| stem.typed_prefixes.has(prefix))?;
                prefixed(stem, prefix)
            })
        })
    }
}
