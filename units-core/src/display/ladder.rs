//! The units of one quantity from small to large, and which of them suits a size.

use alloc::vec::Vec;

use super::decimal::Decimal;
use super::error::Fault;
use super::rung::Rung;
use crate::data::UnitInfo;
use crate::number::ExactNumber;
use crate::text::dynamic::DynUnit;
use crate::text::print::shortest;
use crate::text::written::as_written;

#[derive(Clone, Debug, Default)]
pub(crate) struct Ladder {
    pub(crate) rungs: Vec<Rung>,
}

/// A number to be shown, as it prints in its own unit.
#[derive(Clone, Copy)]
pub(super) struct Given<'a> {
    pub(super) value: f64,
    pub(super) is_f32: bool,
    pub(super) unit: &'a DynUnit,
}

/// A rung, with the number in its smallest unit.
pub(super) struct Choice<'a> {
    pub(super) rung: &'a Rung,
    pub(super) unit: DynUnit,
    pub(super) value: f64,
}

impl Choice<'_> {
    /// A level grows with its number, whatever the sign.
    fn size(&self, value: f64) -> f64 {
        if self.unit.is_level() { value } else { value.abs() }
    }
}

/// Converts exactly and rounds once. Between two units of fuel it may take the reciprocal.
fn converted(number: ExactNumber, from: &DynUnit, to: &DynUnit) -> Option<f64> {
    let (conversion, is_reciprocal) = from.conversion_either_way_up(to)?;
    let number = if is_reciprocal { number.inverse() } else { number };
    number.converted(&conversion).ok()?.to_f64().ok()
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
            let start = converted(as_written(rung.start()), &rung.smallest, &last.smallest);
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
    fn target(rung: &DynUnit, unit: &DynUnit) -> Option<DynUnit> {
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

    /// The last rung that the size reaches, as it will be printed with so many decimals.
    pub(super) fn choose<'a>(&'a self, given: Given<'_>, decimals: Option<usize>) -> Option<Choice<'a>> {
        Self::target(self.unit()?, given.unit)?;
        let on = |rung: &'a Rung| {
            let unit = Self::target(&rung.smallest, given.unit)?;
            Some(Choice { rung, value: converted(as_written(given.value), given.unit, &unit)?, unit })
        };
        let mut choices = self.rungs.iter().filter_map(on);
        let mut chosen = choices.next()?;
        for next in choices {
            let start = || converted(as_written(next.rung.start()), &next.unit, &chosen.unit);
            let printed =
                decimals.and_then(|decimals| alloc::format!("{:.decimals$}", chosen.value).parse::<f64>().ok());
            let is_carried = printed.is_some_and(|printed| start().is_some_and(|start| chosen.size(printed) >= start));
            // Zero has no size, and `0 s` says it better than `0 ms`.
            let is_own_zero = next.value == 0.0
                && !next.unit.is_level()
                && next.rung.parts(0.0).is_none()
                && next.unit == *given.unit;
            if next.size(next.value) >= next.rung.start() || is_carried || is_own_zero {
                chosen = next;
            }
        }
        if decimals.is_none() {
            let back = |short| converted(short, &chosen.unit, given.unit);
            chosen.value = shortest(chosen.value, given.value, given.is_f32, back);
            // Beside an offset, a tiny temperature has no digits left.
            let is_lost = |back: f64| (back - given.value).abs() > 1e-6 * given.value.abs();
            if chosen.unit.is_reading()
                && !given.unit.is_reading()
                && back(as_written(chosen.value)).is_some_and(is_lost)
            {
                return None;
            }
        }
        Some(chosen)
    }

    /// The rung `chosen` and those below it, each with the number on it, if its decimals have an end.
    pub(super) fn exactly<'a>(
        &'a self,
        chosen: &'a Rung,
        number: ExactNumber,
        unit: &DynUnit,
    ) -> impl Iterator<Item = (&'a Rung, DynUnit, Option<Decimal>)> {
        let unit = unit.clone();
        self.rungs.iter().rev().skip_while(move |rung| !core::ptr::eq(*rung, chosen)).filter_map(move |rung| {
            let target = Self::target(&rung.smallest, &unit)?;
            let (conversion, is_reciprocal) = unit.conversion_either_way_up(&target)?;
            let number = if is_reciprocal { number.inverse() } else { number };
            Some((rung, target, conversion.as_integers().and_then(|_| Decimal::new(&number.mapped(&conversion.exact)))))
        })
    }
}
