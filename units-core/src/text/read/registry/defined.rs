//! The units that were added to a registry at run time.

#[cfg(not(target_has_atomic = "ptr"))]
use alloc::boxed::Box as Shared;
use alloc::collections::BTreeMap;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc as Shared;

use crate::data::UnitInfo;
use crate::text::characters::loose_hash;

/// By the hash of the symbol, and then by id.
type Units = BTreeMap<(u32, u64), &'static UnitInfo>;

/// Copies share the units until one adds to them, since a column, and even one stored value, may take a copy.
#[derive(Clone, Debug)]
pub(super) struct Defined(Option<Shared<Units>>);

impl Defined {
    pub(super) const NONE: Self = Self(None);

    pub(super) fn add(&mut self, unit: &'static UnitInfo) {
        let units = self.0.get_or_insert_default();
        #[cfg(target_has_atomic = "ptr")]
        let units = Shared::make_mut(units);
        units.insert((loose_hash(unit.spelling.symbol()), unit.id), unit);
    }

    pub(super) fn each_unit(&self, visit: &mut dyn FnMut(&'static UnitInfo)) {
        if let Some(units) = &self.0 {
            units.values().copied().for_each(visit);
        }
    }

    pub(super) fn each_unit_with(&self, hash: u32, visit: &mut dyn FnMut(&'static UnitInfo)) {
        if let Some(units) = &self.0 {
            units.range((hash, 0)..=(hash, u64::MAX)).for_each(|(_, unit)| visit(unit));
        }
    }
}
