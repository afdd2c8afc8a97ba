//! The units of one quantity from small to large, and which of them suits a size.

use alloc::vec::Vec;

use super::error::Fault;
use super::rung::Rung;
use super::way::Way;
use crate::data::UnitInfo;
use crate::text::dynamic::DynUnit;
use crate::text::written::as_written;

#[derive(Clone, Debug, Default)]
pub(crate) struct Ladder {
    pub(crate) rungs: Vec<Rung>,
}

/// Converts exactly and rounds once. Between two units of fuel it may take the reciprocal.
pub(super) fn converted(number: f64, from: &DynUnit, to: &DynUnit) -> Option<f64> {
    Way::new(from, to)?.exactly(as_written(number)).ok()?.to_f64().ok()
}

fn is_same_fuel(own: &DynUnit, other: &DynUnit) -> bool {
    own.is_fuel()
        && other.is_fuel()
        && (own.is_equivalent(other) || own.pow(-1).is_ok_and(|own| own.is_equivalent(other)))
}

impl Ladder {
    /// The unit that tells its quantity: a named one, if it has any.
    pub(super) fn unit(&self) -> Option<&DynUnit> {
        let units = || self.rungs.iter().map(|rung| &rung.smallest);
        units().find(|unit| unit.quantity().is_some()).or_else(|| units().next())
    }

    pub(super) fn push(&mut self, rung: Rung) -> Result<(), Fault> {
        if let Some((unit, last)) = self.unit().zip(self.rungs.last()) {
            let sort = |unit: &DynUnit| (unit.is_reading(), unit.is_level(), unit.is_fuel());
            if !unit.is_equivalent(&rung.smallest) || sort(unit) != sort(&rung.smallest) {
                return Err(Fault::AnotherSort);
            }
            let start = converted(rung.start(), &rung.smallest, &last.smallest);
            if !start.is_some_and(|start| start > last.start()) {
                return Err(Fault::NotLarger);
            }
        }
        self.rungs.push(rung);
        Ok(())
    }

    /// Whether a later ladder of this unit leaves it nothing to show.
    pub(super) fn is_replaced_by(&self, unit: &DynUnit) -> bool {
        let name = |unit: &DynUnit| unit.quantity().map(|quantity| quantity.id());
        self.unit().is_some_and(|own| {
            let sort =
                |unit: &DynUnit| (name(unit), unit.is_reading(), unit.is_level(), unit.is_difference, unit.is_fuel());
            own.is_equivalent(unit) && sort(own) == sort(unit)
        })
    }

    /// The unit in which a rung shows a measure in `unit`, if the ladder is for such measures.
    pub(super) fn target(rung: &DynUnit, unit: &DynUnit) -> Option<DynUnit> {
        let is_temperature = |unit: &DynUnit| unit.quantity().is_some_and(|quantity| quantity.readings.is_some());
        let target = match (rung.is_reading(), unit.is_reading()) {
            _ if unit.is_difference || unit.terms.lone_unit().is_some_and(UnitInfo::is_difference) => rung.step(),
            _ if rung.is_difference || (unit.is_level() && !rung.is_level()) => return None,
            // A formula may be a temperature or a difference, so it cannot become either.
            _ if is_temperature(rung) && !is_temperature(unit) => return None,
            // A kelvin is a temperature, but a bar is no gauge pressure.
            (true, false) | (false, true) if !is_temperature(unit) => return None,
            _ => rung.clone(),
        };
        let fits = match unit.says_fuel() {
            true => is_same_fuel(unit, &target),
            false => unit.is_equivalent(&target) && (!target.is_fuel() || (unit.is_fuel() && !target.says_fuel())),
        };
        fits.then_some(target)
    }
}
