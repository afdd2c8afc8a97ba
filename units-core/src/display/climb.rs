//! A ladder as a measure in one unit finds it, and the rung that a size reaches on it.

use alloc::vec::Vec;

use super::ladder::{Ladder, converted};
use super::rung::Rung;
use super::way::Way;
use super::wording::Wording;
use crate::text::dynamic::DynUnit;
use crate::text::print::Approximation;

/// A rung, for measures in one unit.
pub(super) struct Landing {
    pub(super) rung: Rung,
    /// The smallest unit of the rung, or that of its differences.
    pub(super) wording: Wording,
    /// That is the measure's own unit.
    pub(super) is_own: bool,
    pub(super) forth: Way,
    back: Option<Way>,
    /// The size from which it takes over, in the unit of each rung below.
    starts: Vec<Option<f64>>,
}

impl Landing {
    /// A level grows with its number, whatever the sign.
    fn size(&self, value: f64) -> f64 {
        if self.wording.unit.is_level() { value } else { value.abs() }
    }

    /// Whether this value reaches `start` once it is printed with so many decimals.
    fn rounds_up_to(&self, start: f64, value: f64, decimals: usize) -> bool {
        let printed = || alloc::format!("{value:.decimals$}").parse().is_ok_and(|printed| self.size(printed) >= start);
        let last_digit = [1.0, 0.1, 0.01, 0.001][decimals.min(3)];
        self.size(value) + last_digit * 0.51 >= start && printed()
    }
}

/// The rungs of one ladder that take a unit, from small to large.
pub(super) struct Climb(pub(super) Vec<Landing>);

impl Climb {
    /// `None` unless the ladder is for measures in this unit.
    pub(super) fn new(ladder: &Ladder, own: &DynUnit) -> Option<Self> {
        Ladder::target(ladder.unit()?, own)?;
        let mut landings: Vec<Landing> = Vec::new();
        for rung in &ladder.rungs {
            let Some(unit) = Ladder::target(&rung.smallest, own) else { continue };
            let Some(forth) = Way::new(own, &unit) else { continue };
            let starts = landings.iter().map(|below| converted(rung.start(), &unit, &below.wording.unit)).collect();
            let (is_own, back) = (unit == *own, Way::new(&unit, own));
            landings.push(Landing { rung: rung.clone(), wording: Wording::new(unit), is_own, forth, back, starts });
        }
        Some(Self(landings))
    }

    /// The last rung that the size reaches, as it will be printed with so many decimals, and the number on it.
    pub(super) fn choose(
        &self,
        given: &Approximation,
        own: &DynUnit,
        decimals: Option<usize>,
    ) -> Option<(usize, Approximation)> {
        let mut choices = self.0.iter().enumerate().filter_map(|(index, landing)| {
            let beyond = || landing.forth.exactly(given.exact()).ok()?.to_f64().ok();
            Some((index, landing, given.digits.map_or_else(beyond, |digits| landing.forth.nearest(digits))?))
        });
        let (mut index, mut chosen, mut value) = choices.next()?;
        for (next_index, next, next_value) in choices {
            let is_carried = || {
                next.starts[index]
                    .zip(decimals)
                    .is_some_and(|(start, decimals)| chosen.rounds_up_to(start, value, decimals))
            };
            // Zero has no size, and `0 s` says it better than `0 ms`.
            let is_own_zero =
                next_value == 0.0 && !next.wording.unit.is_level() && !next.rung.is_mixed() && next.is_own;
            if next.size(next_value) >= next.rung.start() || is_own_zero || is_carried() {
                (index, chosen, value) = (next_index, next, next_value);
            }
        }
        if decimals.is_some() {
            return Some((index, Approximation::new(value)));
        }
        let back = |digits| chosen.back.as_ref()?.nearest(digits);
        let number = given.converted_to(value, back);
        // Beside an offset, a tiny temperature has no digits left.
        let is_lost = |back: f64| (back - given.float).abs() > 1e-6 * given.float.abs();
        let is_unfit =
            chosen.wording.unit.is_reading() && !own.is_reading() && number.digits.and_then(back).is_some_and(is_lost);
        (!is_unfit).then_some((index, number))
    }
}
