//! Reading a whole text: a number and its unit, or mixed units such as `5 ft 11 in`.

use core::ops::Range;

use super::cursor::Cursor;
use super::grammar::Doubts;
use super::grammar::words::too_complex;
use super::lookup::Scope;
use super::numeral::interval;
use super::numeral::suffix::{skip_hyphen, with_word_of_size};
use super::numeral::{self, starts_number};
use super::unit::read_unit;
use super::{ParseError, TextLimit, remembered};
use crate::data::MAX_TERMS;
use crate::data::conversion::{Affine, Conversion};
use crate::exact::Fraction;
use crate::number::{ExactNumber, Value};
use crate::text::buffer::whole_characters;
use crate::text::characters::fold;
use crate::text::dynamic::DynUnit;
use crate::text::memo;

const MAX_LENGTH: usize = 4096;
/// Drawings join inches to these with a hyphen. After any other unit it could be a range or a minus.
const FEET: [&str; 4] = ["'", "’", "′", "ft"];

/// The marks of feet and of minutes of arc.
const PRIMES: [char; 3] = ['\'', '’', '′'];

/// A number, still exact, in the unit that it was written in. Mixed units are added up in the smallest.
pub(crate) struct Amount {
    pub(crate) number: ExactNumber,
    pub(crate) unit: DynUnit,
}

impl Amount {
    pub(crate) fn number_in(&self, target: &DynUnit, span: Range<usize>) -> Result<ExactNumber, ParseError> {
        if memo::EXISTS {
            let number = self.unit.with_conversion_to(target, |conversion| self.number.converted(conversion));
            let number = number.map_err(|_| too_complex(span.clone()))?;
            return number.map_err(|cause| ParseError::Unrepresentable { span, cause });
        }
        // Firmware is spared the rest of a `Conversion`, and the wording of its errors.
        if !self.unit.is_level() && !target.is_level() {
            return self.straight_number_in(target, span);
        }
        let frames = self.unit.frame().ok().zip(target.frame().ok());
        let conversion = frames
            .and_then(|(from, to)| Conversion::for_floats(&from, &to))
            .ok_or_else(|| too_complex(span.clone()))?;
        self.number.converted(&conversion).map_err(|cause| ParseError::Unrepresentable { span, cause })
    }

    /// The same where neither unit is a level.
    pub(crate) fn straight_number_in(&self, target: &DynUnit, span: Range<usize>) -> Result<ExactNumber, ParseError> {
        Ok(self.number.mapped(&map_between(&self.unit, target, span)?))
    }
}

fn map_between(from: &DynUnit, to: &DynUnit, span: Range<usize>) -> Result<Affine, ParseError> {
    let frames = from.frame().ok().zip(to.frame().ok());
    frames.and_then(|(from, to)| Affine::new(&from, &to)).ok_or_else(|| too_complex(span))
}

/// The text without the spaces around it, if it is within the limit.
pub(crate) fn open(text: &str) -> Result<Cursor<'_>, ParseError> {
    if text.len() > MAX_LENGTH {
        return Err(ParseError::PastLimit {
            span: whole_characters(text, MAX_LENGTH)..text.len(),
            limit: TextLimit::Length,
        });
    }
    Ok(Cursor::new(text).trimmed())
}

/// What is inside `Diameter(…)`, as a dimension prints; or else the text itself.
pub(crate) fn without_role<'a>(text: Cursor<'a>, role: Option<&str>) -> Cursor<'a> {
    let inside = role.and_then(|role| text.rest().strip_prefix(role)?.strip_prefix('(')?.strip_suffix(')'));
    inside.map_or(text, |inside| {
        let mut cursor = text.until(text.span().end - 1);
        cursor.position = cursor.span().end - inside.len();
        cursor.trimmed()
    })
}

pub(crate) fn read_amount(scope: Scope<'_>, text: Cursor<'_>) -> Result<Amount, ParseError> {
    read_one_amount(scope, text).map_err(|error| interval::find(text).unwrap_or(error))
}

#[inline]
fn read_one_amount(scope: Scope<'_>, text: Cursor<'_>) -> Result<Amount, ParseError> {
    let mut rest = text;
    let number = match numeral::read(&mut rest, scope.registry.decimal_mark) {
        Ok(number) => number.exact(),
        Err(error @ ParseError::MissingNumber { .. }) => {
            return super::leading::read(scope, text)
                .unwrap_or(Err(error))
                .map(|(number, unit)| Amount { number, unit });
        }
        Err(error) => return Err(error),
    };
    skip_hyphen(&mut rest);
    read_after_number(scope, number, rest).or_else(|error| match with_word_of_size(number, rest) {
        // It comes second, as a unit may have such a word in its name: "thousand cubic feet".
        Some((number, rest)) => {
            let (unit, _) = if rest.is_empty() {
                (read_no_unit(scope, rest)?, Doubts::default())
            } else {
                read_unit(scope, rest, false)?
            };
            Ok(Amount { number, unit })
        }
        None => Err(error),
    })
}

#[inline]
fn read_after_number(scope: Scope<'_>, number: ExactNumber, rest: Cursor<'_>) -> Result<Amount, ParseError> {
    let unit_text = rest.trimmed();
    if unit_text.is_empty() {
        return read_no_unit(scope, unit_text).map(|unit| Amount { number, unit });
    }
    let simple = read_one_unit(scope, rest);
    if matches!(&simple, Ok((_, doubts)) if !doubts.bare_power || scope.expected.is_some()) {
        return simple.map(|(unit, _)| Amount { number, unit });
    }
    if let Some(error) = interval::between_like_units(unit_text).filter(|_| simple.is_ok()) {
        return Err(error);
    }
    match (simple, read_mixed(scope, number, unit_text)) {
        (Ok(_), Some(Ok(_))) => Err(ParseError::AmbiguousDigit { span: unit_text.span() }),
        (Ok((unit, _)), _) => Ok(Amount { number, unit }),
        (Err(_), Some(mixed @ Err(ParseError::MalformedMix { .. }))) => mixed,
        (Err(error @ (ParseError::WrongQuantity { .. } | ParseError::AmbiguousDigit { .. })), Some(Err(_)))
        | (Err(error), None) => Err(error),
        (Err(_), Some(mixed)) => mixed,
    }
}

/// All that follows a number, as one unit.
#[inline]
pub(super) fn read_one_unit<'a>(scope: Scope<'a>, rest: Cursor<'a>) -> Result<(DynUnit, Doubts), ParseError> {
    remembered::read_unit(scope, rest.trimmed(), false).and_then(|(unit, doubts)| {
        let is_number = doubts.has_a_number_as_power(scope.expected.is_some())
            || (doubts.last_digit.is_some() && is_no_power(scope, &unit, rest));
        if is_number { Err(ParseError::AmbiguousDigit { span: rest.trimmed().span() }) } else { Ok((unit, doubts)) }
    })
}

/// Whether the digit that ends `text` is likelier to be a number's than a power: `6'2`, `3V3`.
#[cold]
fn is_no_power(scope: Scope<'_>, unit: &DynUnit, text: Cursor<'_>) -> bool {
    let is_glued = text.peek() != Some(' ');
    let makes_sense = || scope.knows_quantity((unit.terms.fingerprint().0, 1));
    text.trimmed().rest().starts_with(PRIMES) || (is_glued && scope.expected.is_none() && !makes_sense())
}

/// A bare number is a pure number. Where percent are expected, it could as well be that, so it is refused.
pub(crate) fn read_no_unit(scope: Scope<'_>, end: Cursor<'_>) -> Result<DynUnit, ParseError> {
    if scope.expected.is_none_or(|expected| *expected == DynUnit::ONE) {
        Ok(DynUnit::ONE)
    } else {
        Err(ParseError::MissingUnit { span: end.span() })
    }
}

/// `None` if the text does not even start as mixed units do: with a unit, and then another number.
fn read_mixed(scope: Scope<'_>, first: ExactNumber, mut rest: Cursor<'_>) -> Option<Result<Amount, ParseError>> {
    let unit_text = take_unit(&mut rest);
    // The `3` of `m3/h` starts no fraction.
    let is_power = matches!(rest.rest().as_bytes(), [_, b'/', next, ..] if next.is_ascii_alphabetic());
    let is_formula = is_power || unit_text.rest().contains(|c| matches!(fold(c), '/' | '^'));
    if rest.is_empty() || unit_text.is_empty() || is_formula {
        return None;
    }
    let unit = match read_part(scope, unit_text, is_before_seconds(scope, rest)) {
        Ok(unit) => unit,
        Err(error @ (ParseError::AmbiguousUnit { .. } | ParseError::WrongQuantity { .. }))
            if rest.rest().contains(' ') || !rest.rest().ends_with(|c: char| c.is_ascii_digit()) =>
        {
            return Some(Err(error));
        }
        Err(_) => return None,
    };
    Some(add_parts(scope, Amount { number: first, unit }, unit_text, rest))
}

/// Beside hours or seconds, as in `1h30m` and `5m10s`, an `m` is a minute.
fn read_part(scope: Scope<'_>, text: Cursor<'_>, is_beside_a_time: bool) -> Result<DynUnit, ParseError> {
    let minute = (is_beside_a_time && text.rest() == "m").then(|| read_unit(scope, Cursor::new("min"), false).ok());
    minute.flatten().map_or_else(|| read_unit(scope, text, false), Ok).map(|(unit, _)| unit)
}

fn is_before_seconds(scope: Scope<'_>, mut rest: Cursor<'_>) -> bool {
    numeral::read(&mut rest, scope.registry.decimal_mark).is_ok()
        && ["s", "sec", "secs", "ms", "us", "µs", "μs", "ns"].contains(&take_unit(&mut rest).rest())
}

fn add_parts<'a>(
    scope: Scope<'_>,
    mut sum: Amount,
    mut previous: Cursor<'a>,
    mut rest: Cursor<'a>,
) -> Result<Amount, ParseError> {
    let start = previous.position;
    for _ in 1..MAX_TERMS {
        let is_signed = matches!(rest.peek(), Some('+' | '-'));
        let part = numeral::read(&mut rest, scope.registry.decimal_mark)?.exact();
        skip_hyphen(&mut rest);
        let unit_text = take_unit(&mut rest);
        let scope = Scope { expected: scope.expected.or(Some(&sum.unit)), ..scope };
        // The last mark of `5'11"` is often left out.
        let is_unmarked = unit_text.is_empty() && rest.is_empty() && previous.rest().strip_prefix(PRIMES) == Some("");
        let unit = if is_unmarked {
            read_part(scope, Cursor::new("\""), false)
                .map_err(|_| ParseError::MissingUnit { span: unit_text.span() })?
        } else {
            let is_after_hours = sum.unit.named.is_some_and(|unit| unit.symbol() == "h");
            read_part(scope, unit_text, is_after_hours || is_before_seconds(scope, rest))?
        };
        let span = start..unit_text.span().end;
        let map = map_between(&sum.unit, &unit, span.clone())?;
        let is_sound = !is_signed && !sum.unit.is_point() && !unit.is_point() && map.factor.exceeds_one();
        let parts: Option<(Fraction, Fraction)> =
            sum.number.fraction().ok().zip(part.fraction().ok()).filter(|_| is_sound);
        let (before, added) = parts.ok_or(ParseError::MalformedMix { span })?;
        if is_unmarked && added.compare(&map.factor).is_ge() {
            return Err(ParseError::MissingUnit { span: unit_text.span() });
        }
        let total = map.apply(&before).plus(&added.negated_if(before.negative));
        sum = Amount { number: ExactNumber { value: Value::Large(total), ..part }, unit };
        previous = unit_text;
        if rest.is_empty() {
            return Ok(sum);
        }
    }
    Err(too_complex(start..rest.span().end))
}

/// Takes all up to the next number, and returns it without what may join two parts: `5 ft, 11 in`,
/// `1 h and 30 min`, and the hyphen of `5'-11"` and `5ft-3in`.
fn take_unit<'a>(rest: &mut Cursor<'a>) -> Cursor<'a> {
    let start = *rest;
    let mut previous = ' ';
    while let Some(character) = rest.peek() {
        let is_sign = matches!(character, '+' | '-') && previous == ' ' && starts_number(rest.next());
        if is_sign || (starts_number(*rest) && (character != '.' || previous == ' ')) {
            break;
        }
        (*rest, previous) = (rest.next(), character);
    }
    let unit = start.until(rest.position).trimmed();
    if rest.is_empty() {
        return unit;
    }
    let text = unit.rest();
    let text = text.strip_suffix(" and").unwrap_or(text);
    let text = text
        .strip_suffix(',')
        .or_else(|| text.strip_suffix('-').filter(|text| FEET.iter().any(|feet| text.ends_with(feet))))
        .unwrap_or(text);
    unit.until(unit.position + text.len()).trimmed()
}
