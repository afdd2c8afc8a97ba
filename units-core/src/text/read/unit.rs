//! Reading a unit: its words are looked up, given their powers, weighed, and only then built.

use super::choice::abridged::is_abridged;
use super::choice::build;
use super::choice::{Choice, Need};
use super::cursor::Cursor;
use super::error::description::describe;
use super::grammar::lookalike::Lookalike;
use super::grammar::words::{LONGEST_SPELLING, Words};
use super::grammar::{self, Doubts, Formula, Powers, Readings};
use super::lookup::Scope;
use super::lookup::meaning::{Candidates, Case, Rank};
use super::{ParseError, identifiers};
use crate::data::MAX_TERMS;
use crate::text::buffer::Excerpt;
use crate::text::characters::is_word_character;
use crate::text::dynamic::DynUnit;

/// What comes back converts to the expected unit, if there is one. See [`grammar::read`] for `allows_factor`.
pub(crate) fn read_unit<'a>(
    scope: Scope<'a>,
    text: Cursor<'a>,
    allows_factor: bool,
) -> Result<(DynUnit, Doubts), ParseError> {
    if text.is_empty() {
        return Err(ParseError::MissingUnit { span: text.span() });
    }
    // A spelling with operators or spaces in it, such as `N⋅m` or `b/s`, comes before the formula that it looks like.
    let spelling = text.rest();
    let is_one_word = spelling.chars().all(is_word_character) && !text.at_digit();
    let whole = if is_one_word || spelling.len() > LONGEST_SPELLING {
        Candidates::default()
    } else {
        scope.whole_meanings(spelling)
    };
    let mut plain = whole;
    // `N⋅m` is a torque only where one is expected, or where it can be nothing else.
    // `L/100 km` likewise stays a formula, which a user's own unit of fuel takes too.
    plain.revise(|meaning| {
        let is_formula_first = || {
            is_abridged(meaning.unit)
                || (meaning.rank == Rank::Symbol
                    && meaning.unit.quantity.is_of_fuel
                    && meaning.unit.spelling.is_compound
                    && meaning.unit.parts().is_none())
        };
        (scope.expected.is_some() || meaning.rank == Rank::Alias || !is_formula_first()).then_some(meaning)
    });
    if let Some(unit) = plain.best().and_then(|_| read_spelling(scope, text, &plain).ok()) {
        return Ok((unit, Doubts::default()));
    }
    read_formula(scope, text, allows_factor).or_else(|error| match error {
        ParseError::AmbiguousUnit { .. } | ParseError::AmbiguousZero { .. } => Err(error),
        _ if whole.best().is_some() => read_spelling(scope, text, &whole).map(|unit| (unit, Doubts::default())),
        ParseError::UnknownUnit { .. } => {
            read_difference(scope, text).or_else(|| read_identifiers(scope, text, allows_factor)).unwrap_or(Err(error))
        }
        ParseError::WrongQuantity { .. } if spelling.contains(' ') => read_miscased_spelling(scope, text).ok_or(error),
        _ => Err(error),
    })
}

/// `ΔmK`: a sign or a word for a difference, before any temperature that counts from the true zero.
#[inline(never)]
fn read_difference<'a>(scope: Scope<'a>, text: Cursor<'a>) -> Option<Result<(DynUnit, Doubts), ParseError>> {
    let mut rest = text;
    rest.position += ["Δ", "∆", "delta_", "delta "].iter().find(|sign| text.rest().starts_with(**sign))?.len();
    let absolute = scope.expected.map(|expected| DynUnit { is_difference: false, ..expected.clone() });
    let (unit, doubts) =
        read_unit(Scope { expected: absolute.as_ref().filter(|unit| unit.is_absolute()), ..scope }, rest, false)
            .ok()?;
    let step = unit.is_absolute().then(|| unit.step())?;
    Some(match scope.expected.filter(|expected| !step.is_equivalent(expected)) {
        Some(expected) => Err(wrong_quantity(scope, text, expected, &step)),
        None => Ok((step, doubts)),
    })
}

/// Whether a gauge pressure or the like is expected, and `unit` could count from its zero as well as from the true one.
fn has_unclear_zero(unit: &DynUnit, spelling: &str, expected: &DynUnit) -> bool {
    let is_gauge = expected.is_reading() && expected.quantity().is_some_and(|quantity| quantity.readings.is_none());
    is_gauge
        && !unit.is_point()
        && !unit.is_difference
        && !unit.named.is_some_and(|named| build::says_absolute(named, spelling))
}

/// `mm hg` is millimeters times hectograms, unless only a pressure will do.
#[inline(never)]
fn read_miscased_spelling<'a>(scope: Scope<'a>, text: Cursor<'a>) -> Option<(DynUnit, Doubts)> {
    let mut meanings = Candidates::default();
    scope.add_whole(text.rest(), Case::Wrong, &mut meanings);
    meanings.best()?;
    Some((read_spelling(scope, text, &meanings).ok()?, Doubts::default()))
}

/// Reads the text again, with each name such as `cubic_yard` or `MeterPerSecond` in words.
#[inline(never)]
fn read_identifiers(
    scope: Scope<'_>,
    text: Cursor<'_>,
    allows_factor: bool,
) -> Option<Result<(DynUnit, Doubts), ParseError>> {
    let rewritten = identifiers::in_words(scope, text)?;
    match read_formula(scope, Cursor::new(rewritten.as_str()), allows_factor) {
        Err(ParseError::UnknownUnit { .. } | ParseError::Syntax { .. }) => None,
        result => Some(result.map_err(|error| error.with_span(text.span()))),
    }
}

#[inline(never)]
fn read_spelling<'a>(scope: Scope<'a>, text: Cursor<'a>, meanings: &Candidates) -> Result<DynUnit, ParseError> {
    let mut words = Words::new(scope);
    words.push(text.rest(), text.span(), meanings, 1)?;
    settle(&words, &Readings::single(0).short, true, Need::Nothing, text)
}

#[inline(never)]
fn read_formula<'a>(scope: Scope<'a>, text: Cursor<'a>, allows_factor: bool) -> Result<(DynUnit, Doubts), ParseError> {
    let mut words = Words::new(scope);
    let Formula { powers, doubts, is_lone_word, lookalike } = grammar::read(&mut words, text, allows_factor)?;
    if let Some(lookalike) = lookalike.filter(|_| scope.expected.is_none()) {
        return Err(lookalike.error());
    }
    // With nothing expected, only a text all in capitals puts its right words in doubt.
    let has_wrong_case = words.miscased().is_some();
    let may_doubt = has_wrong_case && (scope.expected.is_some() || !text.rest().contains(char::is_lowercase));
    // With nothing expected, `100n` and `512Mi` lack their unit.
    if has_wrong_case && is_lone_word && scope.expected.is_none() && words.is_a_lone_prefix() {
        return Err(Choice { words: &words, powers: &powers.short, is_lone_word, need: Need::Nothing }.unknown(0));
    }
    // A miscased word with no operator beside it may be no unit at all, as in `V AC` and `k W`.
    let may_be_prose = has_wrong_case && !is_lone_word && text.rest().bytes().any(|byte| matches!(byte, b' ' | b'.'));
    let need = if (may_doubt && words.doubt_cases()?) || may_be_prose { Need::Sense } else { Need::Nothing };
    let mut unit = settle(&words, &powers.short, is_lone_word, need, text);
    let is_of_another_quantity = matches!(unit, Err(ParseError::WrongQuantity { .. }));
    if is_of_another_quantity && !may_doubt && words.has_unusual() && words.doubt_cases() == Ok(true) {
        unit = settle(&words, &powers.short, is_lone_word, need, text).or(unit);
    }
    let ambiguous = || Err(ParseError::AmbiguousDenominator { span: text.span() });
    if scope.expected.is_none() && doubts.loose_product_after_slash {
        return unit.and_then(|_| ambiguous());
    }
    if let Some(long) = powers.long.filter(|_| scope.expected.is_some() && doubts.product_after_slash) {
        match (&unit, settle(&words, &long, false, need, text)) {
            (Ok(short), Ok(long)) if doubts.loose_product_after_slash && *short != long => return ambiguous(),
            (Err(_), Ok(long)) => return Ok((long, doubts)),
            (Err(ParseError::WrongQuantity { .. }), Err(error @ ParseError::AmbiguousUnit { .. })) => {
                return Err(error);
            }
            _ => {}
        }
    }
    Ok((unit.map_err(|error| lookalike.map_or(error, Lookalike::error))?, doubts))
}

/// `need` is what the choice must meet if no unit is expected.
fn settle(
    words: &Words<'_>,
    powers: &Powers,
    is_lone_word: bool,
    need: Need,
    text: Cursor<'_>,
) -> Result<DynUnit, ParseError> {
    let expected = words.scope.expected;
    let choice = Choice { words, powers, is_lone_word, need: if expected.is_some() { Need::Expected } else { need } };
    let picks = choice.settle()?;
    let unit = build::unit(&choice, &picks.unwrap_or([0; MAX_TERMS]), text.span())?;
    match (expected, picks) {
        (None, Some(_)) => Ok(unit),
        (None, None) => Err(choice.unknown(words.miscased().unwrap_or(0))),
        (Some(expected), Some(_)) if has_unclear_zero(&unit, text.rest(), expected) => {
            Err(ParseError::AmbiguousZero { span: text.span(), unit: text.excerpt() })
        }
        (Some(expected), Some(_)) if build::twins(&unit, expected).is_some() => {
            Err(wrong_quantity(words.scope, text, expected, &unit))
        }
        (Some(expected), _) => picks
            .and_then(|_| build::fitted(words.scope, unit.clone(), expected))
            .ok_or_else(|| wrong_quantity(words.scope, text, expected, &unit)),
    }
}

#[cold]
fn wrong_quantity(scope: Scope<'_>, text: Cursor<'_>, expected: &DynUnit, found: &DynUnit) -> ParseError {
    let is_whole = |unit: &DynUnit| unit.terms.exponents().is_none_or(|exponents| exponents.are_whole());
    if is_whole(expected) && !is_whole(found) && found.named.is_none() {
        return ParseError::FractionalExponent { span: text.span() };
    }
    let (mut expected, mut found) = match build::twins(found, expected) {
        Some((own, wanted)) => {
            (Excerpt::joined(&["a formula with ", wanted.symbol()]), Excerpt::joined(&["one with ", own.symbol()]))
        }
        None => (describe(scope, expected), describe(scope, found)),
    };
    if expected == found {
        (expected, found) = (expected.followed_by(" reading"), Excerpt::joined(&["a difference"]));
    }
    ParseError::WrongQuantity { span: text.span(), expected, found, __meant: None }
}
