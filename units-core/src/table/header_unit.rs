//! Choosing the unit of a header: it is the one candidate that is a unit of the expected quantity.

use alloc::format;
use alloc::vec::Vec;

use super::candidates::{Candidate, Place, candidates, trimmed};
use super::header::HeaderError;
use crate::data::Term;
use crate::text::characters::{is_space, strip_in_any_case};
use crate::text::dynamic::DynUnit;
use crate::text::read::{ParseError, Registry};

/// What a column expects, and the units that it knows.
#[derive(Clone, Copy)]
pub(super) struct Expecting<'a> {
    target: &'a DynUnit,
    registry: &'a Registry,
    /// Its errors suggest other spellings, which takes far longer than reading.
    suggests: bool,
}

impl<'a> Expecting<'a> {
    pub(super) fn new(target: &'a DynUnit, registry: &'a Registry) -> Self {
        Self { target, registry, suggests: true }
    }

    fn read(self, text: &str, like: Option<&DynUnit>) -> Result<DynUnit, ParseError> {
        self.registry.unit_in_text(text, like, self.suggests)
    }

    /// The unit in a text that is nothing else. For fuel it may be the other way up.
    pub(super) fn unit(self, text: &str) -> Result<DynUnit, ParseError> {
        let text = if matches!(trimmed(text), "-" | "–" | "—" | "−") { "1" } else { text };
        self.read(text, Some(self.target)).or_else(|error| {
            let Some(like) = self.target.other_way_up() else { return Err(error) };
            match self.read(text, Some(&like)) {
                Ok(unit) if unit.is_fuel() => Ok(unit),
                Err(doubt @ ParseError::AmbiguousUnit { .. }) => Err(doubt),
                _ => Err(error),
            }
        })
    }

    /// The name in a header, and its unit.
    pub(super) fn split(self, header: &str) -> Result<(&str, DynUnit), HeaderError> {
        Self { suggests: false, ..self }.choose(header).or_else(|_| self.choose(header))
    }

    fn choose(self, header: &str) -> Result<(&str, DynUnit), HeaderError> {
        let all = self.uncut(candidates(trimmed(header)));
        let gauge = all.iter().find(|candidate| is_one_of(candidate.text, &["g", "gauge", "gage", "rel", "relative"]));
        let (mut found, mut fault) = (None::<(Candidate<'_>, DynUnit)>, None);
        for candidate in all.iter().filter(|candidate| !self.is_plural(candidate) && !may_be_a_footnote(candidate)) {
            let as_gauge =
                gauge.and_then(|_| self.unit(&format!("{}g", candidate.text)).ok()).filter(DynUnit::is_reading);
            match (as_gauge.map(Ok).or_else(|| self.unit_in(candidate.text)), &found) {
                (Some(Ok(unit)), None) => found = Some((*candidate, unit)),
                (Some(Ok(unit)), Some((_, first))) if unit != *first => {
                    return Err(HeaderError::TwoUnits { header: header.into() });
                }
                // It is of the quantity, so it is no remark.
                (Some(Err(cause @ (ParseError::AmbiguousUnit { .. } | ParseError::AmbiguousZero { .. }))), _) => {
                    return Err(HeaderError::wrong_unit(header, cause));
                }
                (Some(Err(cause)), _) if !matches!(fault, Some(ParseError::WrongQuantity { .. })) => {
                    fault = Some(cause)
                }
                _ => {}
            }
        }
        // `[1]` is the unit that a pure number prints with.
        let is_one = |last: &Candidate<'_>| last.place == Place::Enclosed('[') && *self.target == DynUnit::ONE;
        let last_resort = || {
            let last = all.last().filter(|last| may_be_a_footnote(last) && (last.text != "1" || is_one(last)))?;
            Some((*last, self.unit(last.text).ok()?))
        };
        let Some((chosen, unit)) = found.or_else(last_resort) else {
            let missing = || HeaderError::MissingUnit { header: header.into() };
            return Err(fault.map_or_else(missing, |cause| HeaderError::wrong_unit(header, cause)));
        };
        let multiplier =
            all.iter().find(|other| is_multiplier(other.text) && !matches!(self.unit_in(other.text), Some(Ok(_))));
        match multiplier.or(gauge.filter(|_| !unit.is_reading() && self.has_gauges(&unit))) {
            Some(remark) => Err(HeaderError::QualifiedUnit { header: header.into(), remark: remark.text.into() }),
            None => Ok((trimmed(chosen.before), unit)),
        }
    }

    /// Leaves out what follows a slash that is inside a unit, as that of `km/h` is.
    fn uncut(self, mut all: Vec<Candidate<'_>>) -> Vec<Candidate<'_>> {
        let is_inside_a_unit = |candidate: &Candidate<'_>| {
            let name = trimmed(candidate.before);
            let last = name
                .rsplit(|character| is_space(character) || matches!(character, ',' | '/' | '_'))
                .next()
                .unwrap_or(name);
            let unit = self.read(&format!("{last}/{}", candidate.text), None);
            let is_a_unit = !last.is_empty() && matches!(unit, Ok(_) | Err(ParseError::AmbiguousUnit { .. }));
            // With spaces, a letter before the slash is the symbol of a quantity, as in `t / s`.
            let is_spaced = candidate.before.ends_with(is_space) && !name.contains('/');
            is_a_unit
                && (!is_spaced || (last.len() > 1 && unit.is_ok_and(|unit| self.registry.knows_quantity_of(&unit))))
        };
        all.retain(|candidate| candidate.place != Place::AfterSlash || !is_inside_a_unit(candidate));
        all
    }

    /// Whether it is the `(s)` of `hour(s)`, and not that of `time(s)`.
    fn is_plural(self, candidate: &Candidate<'_>) -> bool {
        let word = candidate.before.rsplit(|character: char| !character.is_alphabetic()).next().unwrap_or_default();
        let is_counted = || match word.len() {
            0 | 1 => false,
            2 | 3 => self.unit(word).is_ok(),
            _ => self.read(word, None).is_ok() || is_one_of(word, &["month", "quarter", "night", "shift"]),
        };
        candidate.place == Place::Enclosed('(') && candidate.text.eq_ignore_ascii_case("s") && is_counted()
    }

    /// `None` for what is never a unit: a bare number, or a unit after a number such as a year.
    fn unit_in(self, text: &str) -> Option<Result<DynUnit, ParseError>> {
        let unit = match strip_in_any_case(text, "in ") {
            // The `in` of `in Hg` is a part of the unit's name.
            Some(rest) => {
                self.unit(rest).or_else(|error| self.unit(text).ok().filter(|unit| unit.named.is_some()).ok_or(error))
            }
            None => self.unit(text),
        };
        let is_number =
            text.starts_with(|first: char| first.is_ascii_digit()) && self.registry.lone_number(text).is_some();
        (!is_number && unit.as_ref().map_or(true, has_plain_factors)).then_some(unit)
    }

    /// Whether the unit's quantity has readings beside its ordinary units, as the pressure has.
    fn has_gauges(self, unit: &DynUnit) -> bool {
        let mut has_gauges = false;
        self.registry.each_unit(&mut |other| {
            has_gauges |= other.is_reading()
                && other.quantity.readings.is_none()
                && (other.quantity.fingerprint, 1) == unit.terms.fingerprint();
        });
        has_gauges
    }
}

fn may_be_a_footnote(candidate: &Candidate<'_>) -> bool {
    matches!(candidate.place, Place::Enclosed(_)) && ["1", "a", "b", "c"].contains(&candidate.text)
}

fn is_one_of(word: &str, known: &[&str]) -> bool {
    known.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// Whether each number is a power of ten, or counts a unit below the line as in `mm/6 h`.
fn has_plain_factors(unit: &DynUnit) -> bool {
    let terms = unit.terms.as_slice();
    let has_unit_below = terms.iter().any(|term| term.unit.is_some() && term.power < 0);
    let is_plain = |term: &Term| term.number == 10_u32.pow(term.number.ilog10()) || (term.power < 0 && has_unit_below);
    terms.iter().all(is_plain)
}

/// Whether a remark scales the numbers, as `in thousands`, `x1000`, `10^6` and `'000s` do.
fn is_multiplier(remark: &str) -> bool {
    const SIZES: [&str; 8] =
        ["hundred", "thousand", "million", "billion", "trillion", "tenth", "hundredth", "thousandth"];
    let has_size = remark
        .split(|character: char| !character.is_alphabetic())
        .any(|word| is_one_of(word.trim_end_matches('s'), &SIZES));
    let factor = remark.strip_prefix(['x', 'X', '×', '*']).map(trimmed);
    let number = remark.trim_start_matches(['\'', '’']).trim_end_matches('s');
    let is_power =
        ["10^", "10**", "1e", "1E", "10⁻", "10³", "10⁶", "10⁹"].iter().any(|start| number.starts_with(start));
    has_size
        || is_power
        || ["000", "1000", "1,000"].contains(&number)
        || factor.is_some_and(|factor| factor.starts_with(['0', '1']) && factor.len() > 1)
}
