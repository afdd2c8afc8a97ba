//! The unit that the chosen meanings make.

use core::ops::Range;

use super::abridged::abridged_part;
use super::{Choice, Picks};
use crate::data::{Prefix, Term, Terms, UnitInfo};
use crate::text::buffer::Excerpt;
use crate::text::characters::contains;
use crate::text::dynamic::DynUnit;
use crate::text::read::ParseError;
use crate::text::read::grammar::words::too_complex;
use crate::text::read::lookup::Scope;

pub(crate) fn unit(choice: &Choice<'_, '_>, picks: &Picks, span: Range<usize>) -> Result<DynUnit, ParseError> {
    let (words, scope) = (choice.words, choice.words.scope);
    let (mut unit, needs_difference) = (DynUnit::ONE, scope.expected.is_some_and(|expected| expected.is_difference));
    for ((word, pick), power) in words.iter().zip(picks).zip(choice.powers) {
        let (base, prefix) = match words.meaning(word, *pick) {
            None => (None, Prefix::NONE),
            Some(meaning) if meaning.unit.is_level() && !choice.is_lone_word => {
                let (expected, found) =
                    ("a linear unit, as a level cannot stand in a formula", Excerpt::joined(&[word.spelling]));
                return Err(ParseError::Syntax { span: word.span(), expected, found });
            }
            Some(meaning) => {
                // Alone, a reading is one unless only a difference will do. In a formula it is a difference.
                let is_alone = meaning.unit.is_level() || (choice.is_lone_word && !needs_difference);
                (Some(if is_alone { meaning.unit } else { meaning.unit.step() }), meaning.prefix)
            }
        };
        unit.named = base.filter(|base| choice.is_lone_word && base.parts().is_none());
        unit.is_difference = unit.named.is_some_and(|named| {
            named.is_difference() || (needs_difference && named.is_absolute() && !says_absolute(named, word.spelling))
        });
        let base = base.map(UnitInfo::in_formulas);
        let term = match base {
            Some(base) => Term {
                prefix,
                spelled_out: prefix != Prefix::NONE && !scope.prints_back(base, prefix),
                ..Term::unit(base, 1)
            },
            None => Term::number(word.number, 1),
        };
        let is_single =
            base.is_none_or(|base| prefix != Prefix::NONE || (base.parts().is_none() && base.spelling.symbol() != "1"));
        let result = if is_single && power.denominator == 1 {
            unit.terms.multiply_by_term(Term { power: power.numerator.into(), ..term })
        } else {
            let terms = if is_single { Some(Terms::single(term)) } else { base.and_then(Terms::of_unit) };
            let factor = terms.and_then(|terms| terms.raised(power.numerator.into(), power.denominator.into()));
            factor.and_then(|factor| unit.terms.multiply(&factor, 1))
        };
        result.ok_or_else(|| match power.denominator {
            1..=3 => too_complex(span.clone()),
            _ => ParseError::FractionalExponent { span: span.clone() },
        })?;
    }
    let mut units = words.iter().zip(picks).filter_map(|(word, pick)| Some((word, words.meaning(word, *pick)?)));
    if let (Some((word, only)), None) = (units.next(), units.next()) {
        let is_scaled = unit.terms.as_slice().len() > 1
            && unit.terms.as_slice().iter().all(|term| term.unit.is_none() || term.power == 1);
        if is_scaled && only.unit.is_reading() && !needs_difference {
            let (expected, found) =
                ("no factor beside a reading, whose zero it would lose", Excerpt::joined(&[word.spelling]));
            return Err(ParseError::Syntax { span: word.span(), expected, found });
        }
    }
    if unit.terms.is_plainly_within_limits() {
        return Ok(unit);
    }
    match unit.terms.exponents() {
        None if unit.terms.root > 1 => Err(ParseError::FractionalExponent { span }),
        Some(_) if unit.terms.scale().is_some() => Ok(unit),
        _ => Err(too_complex(span)),
    }
}

/// Whether this spelling of a unit says that it counts from the true zero, as `psia`, `bara` and `K_abs` do.
pub(crate) fn says_absolute(unit: &UnitInfo, word: &str) -> bool {
    let is_symbol_and_a = word.strip_suffix(['a', 'A']).is_some_and(|stem| stem.eq_ignore_ascii_case(unit.symbol()));
    is_symbol_and_a || [word, unit.name()].iter().any(|text| contains(text, "abs") || contains(text, "Abs"))
}

/// The unit as it fits the expected one, if it does. Unlike a fingerprint, this test is exact.
pub(crate) fn fitted(scope: Scope<'_>, mut unit: DynUnit, expected: &DynUnit) -> Option<DynUnit> {
    if !unit.is_equivalent(expected) {
        let has = |(like, sign): (&UnitInfo, i16)| {
            let is_like = |term: &Term| {
                term.unit.is_some_and(|unit| unit.quantity.id == like.quantity.id) && term.power.signum() == sign
            };
            unit.terms.as_slice().iter().any(is_like)
        };
        let part = abridged_part(scope, has)?;
        unit.terms.multiply(&part, 1)?;
        (unit.named, unit.is_difference) = (None, false);
        unit.is_equivalent(expected).then_some(())?;
    }
    Some(unit)
}

/// A unit of each formula, where the two have the same exponents and place but are of different quantities, as the gray
/// of `Gy/h` and the sievert of `Sv/h` are.
pub(crate) fn twins(found: &DynUnit, expected: &DynUnit) -> Option<(&'static UnitInfo, &'static UnitInfo)> {
    let (own, wanted) = (found.terms.as_slice(), expected.terms.as_slice());
    let lacks = |terms: &[Term], unit: &UnitInfo| {
        !terms.iter().any(|term| term.unit.is_some_and(|other| other.quantity.id == unit.quantity.id))
    };
    let twins = |term: &Term, other: &Term| {
        let (unit, twin) = (term.unit?, other.unit?);
        let are_alike =
            term.power == other.power && unit.named_quantity()?.fingerprint == twin.named_quantity()?.fingerprint;
        (are_alike && lacks(wanted, unit) && lacks(own, twin)).then_some((unit, twin))
    };
    (own.len() > 1).then_some(())?;
    own.iter().find_map(|term| wanted.iter().find_map(|other| twins(term, other)))
}
