//! One rung of a ladder: a unit or mixed units, and the size from which it takes over.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use super::error::Fault;
use crate::data::{Terms, UnitInfo};
use crate::text::buffer::displayed;
use crate::text::dynamic::DynUnit;
use crate::text::print::{Approximation, Label, Parts, Style, without_marks};
use crate::text::read::{DecimalMark, ParseError, Registry};

#[derive(Clone)]
pub(crate) struct Rung {
    /// In the largest of its units.
    start: f64,
    /// From large to small, each with how many of the smallest it holds.
    larger: Vec<(DynUnit, f64)>,
    pub(super) smallest: DynUnit,
    /// For each of its units, the named one whose own symbol it keeps.
    names: Vec<Option<&'static UnitInfo>>,
}

/// A unit takes over at one of itself, and a level at its reference.
fn usual_start(is_level: bool) -> f64 {
    if is_level { 0.0 } else { 1.0 }
}

impl Rung {
    pub(super) fn new(start: Option<f64>, mut units: Vec<DynUnit>) -> Result<Self, Fault> {
        let is_level = units.iter().any(DynUnit::is_level);
        let start = start.unwrap_or(usual_start(is_level));
        let start = Some(start).filter(|start| (*start > 0.0 || is_level) && start.is_finite()).ok_or(Fault::NoSize)?;
        let count = |large: &DynUnit, small: &DynUnit| match large.conversion_to(small).ok()?.as_integers()? {
            (count @ 2.., 0, 1) if !large.is_point() && !small.is_point() => Some(count as f64),
            _ => None,
        };
        let are_sound = units.len() <= 3 && units.windows(2).all(|pair| count(&pair[0], &pair[1]).is_some());
        let names = units.iter().map(own_name).collect();
        let smallest = units.pop().filter(|_| are_sound).ok_or(Fault::Mix)?;
        let larger = units.into_iter().filter_map(|unit| count(&unit, &smallest).map(|count| (unit, count))).collect();
        Ok(Self { start, larger, smallest, names })
    }

    /// `like` is the unit of the rungs before it.
    pub(super) fn read(text: &str, like: Option<&DynUnit>, registry: &Registry) -> Result<Self, Fault> {
        // A file of preferences means the same to every reader, whatever their decimal mark.
        let registry = registry.clone().with_decimal_mark(DecimalMark::Point);
        let (start, text) = registry.first_number(text)?;
        let mut units = Vec::new();
        for part in text.split('+') {
            units.push(read_unit(part.trim(), units.first().or(like), &registry)?);
        }
        let rung = Self::new(start.map(|start| start.to_f64()).transpose().map_err(|_| Fault::NoSize)?, units)?;
        if rung.reads_back(&registry) { Ok(rung) } else { Err(Fault::NotReadBack) }
    }

    /// Tries one of each of its mixed units.
    fn reads_back(&self, registry: &Registry) -> bool {
        let total = self.larger.iter().map(|part| part.1).sum::<f64>() + 1.0;
        let Some(parts) = self.parts() else { return true };
        let text = displayed(|f| parts.write(&Approximation::new(total), f, without_marks)).to_string();
        registry.parse_quantity_in(&text, &self.smallest).is_ok_and(|read| read.value_in_own_unit() == total)
    }

    /// The size from which it takes over, in its smallest unit.
    pub(super) fn start(&self) -> f64 {
        self.start * self.larger.first().map_or(1.0, |largest| largest.1)
    }

    pub(super) fn is_mixed(&self) -> bool {
        !self.larger.is_empty()
    }

    /// `None` unless it has mixed units.
    pub(super) fn parts(&self) -> Option<Parts<'_>> {
        let label = |index: usize, unit| self.names[index].map_or_else(|| DynUnit::label(unit), Label::Named);
        let part = |index: usize| self.larger.get(index).map(|(unit, count)| (label(index, unit), *count));
        Some(Parts { larger: [Some(part(0)?), part(1)], smallest: label(self.larger.len(), &self.smallest) })
    }
}

/// A ladder must name its quantity, so here `N⋅m` is a torque and `L/100 km` is fuel, though nothing is expected.
fn read_unit(text: &str, like: Option<&DynUnit>, registry: &Registry) -> Result<DynUnit, ParseError> {
    let unit = match like {
        Some(like) => return registry.parse_unit_like(text, like),
        None => registry.parse_unit(text)?,
    };
    let named = registry.only_unit(text, |unit| Some(unit.symbol()).filter(|_| unit.spelling.is_compound));
    let named = named.ok().flatten().and_then(|named| DynUnit::try_from(named).ok());
    Ok(named.filter(|named| !named.terms.is_written_as(&unit.terms)).unwrap_or(unit))
}

/// A named unit keeps its own symbol, unless it has gained a prefix.
fn own_name(unit: &DynUnit) -> Option<&'static UnitInfo> {
    let whole = unit.named.filter(|named| Terms::of_unit(named).is_some_and(|terms| terms.is_written_as(&unit.terms)));
    whole.filter(|named| named.is_difference() == unit.is_difference)
}

pub(super) fn label(unit: &DynUnit) -> Label<'_> {
    own_name(unit).map_or(unit.label(), Label::Named)
}

pub(super) fn text_of<'a>(units: impl IntoIterator<Item = &'a DynUnit>) -> String {
    let symbol = |unit: &DynUnit| displayed(|f| label(unit).write(f, Style::Symbols)).to_string();
    units.into_iter().map(symbol).collect::<Vec<_>>().join(" + ")
}

/// The text that it is read from.
impl fmt::Display for Rung {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.start != usual_start(self.smallest.is_level()) {
            write!(f, "{} ", self.start)?;
        }
        f.write_str(&text_of(self.larger.iter().map(|part| &part.0).chain([&self.smallest])))
    }
}

impl fmt::Debug for Rung {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{self}\"")
    }
}
