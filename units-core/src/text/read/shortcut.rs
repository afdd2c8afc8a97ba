//! From a plain number and a unit that has been read before, straight to the number of a static measure.
//!
//! The reader works out all that is kept here, and takes over wherever this has no answer. Only it gives errors.

use core::cell::Cell;

use super::Registry;
use super::amount::{Amount, read_amount, read_no_unit, read_one_unit};
use super::cursor::Cursor;
use super::lookup::Scope;
use super::numeral::plain;
use crate::exact::{Short, power_of_ten};
use crate::measure::Measure;
use crate::number::FromExact;
use crate::number::QuickMap;
use crate::text::dynamic::DynUnit;
use crate::text::memo::{self, Key, Memo, slots};

/// By the text after the number. `None` for a unit whose conversion has no quick form.
static MAPS: Memo<Option<QuickMap>, 9, { slots(512) }> = Memo::new();

/// By the same with a zero for each further number. `None` for a text that is no mixed units.
static MIXES: Memo<Option<Mix>, 9, { slots(64) }> = Memo::new();

/// Mixed units of up to four parts.
struct Mix {
    /// How many of the last part each earlier one holds.
    counts: [u64; 3],
    from_last: QuickMap,
}

/// A registry, and the constant that is the unit of a static measure.
#[derive(Clone, Copy)]
struct Reading<'a> {
    registry: &'a Registry,
    target: &'static DynUnit,
    /// The unit is stored apart from the number, and so may have a factor.
    is_apart: bool,
}

#[inline(always)]
pub(super) fn measure<M: Measure<Number: FromExact>>(registry: &Registry, text: &str) -> Option<M> {
    let role = const { M::SHAPE.role_name() };
    let inside = role.and_then(|role| text.strip_prefix(role)?.strip_prefix('(')?.strip_suffix(')'));
    let text = Some(inside.unwrap_or(text)).filter(|text| memo::EXISTS && M::Number::read_own_form(text).is_none())?;
    let (number, rest) = plain::read(text, registry.decimal_mark)?;
    from_parts(registry, number, rest, false)
}

#[inline(always)]
pub(super) fn from_parts<M: Measure<Number: FromExact>>(
    registry: &Registry,
    number: Short,
    unit: &str,
    is_apart: bool,
) -> Option<M> {
    // What goes round does so before it is rounded.
    if M::__WRAPS || !memo::EXISTS {
        return None;
    }
    let reading = Reading { registry, target: const { &DynUnit::of::<M>() }, is_apart };
    let number = match reading.key(unit.as_bytes()).and_then(|key| MAPS.find(&key)) {
        Some(map) => map.as_ref()?.apply(number),
        None => reading.mixed_or_new(number, unit).and_then(|(number, map)| map.apply(number)),
    };
    M::__try_from_number(number?).ok()
}

impl Reading<'_> {
    #[inline(always)]
    fn key(self, text: &[u8]) -> Option<Key<9>> {
        Some(self.registry.key_of(text, self.is_apart)?.and(Key([core::ptr::from_ref(self.target).addr() as u64])))
    }

    #[inline(never)]
    fn mixed_or_new(self, number: Short, rest: &str) -> Option<(Short, QuickMap)> {
        self.mixed(number, rest).or_else(|| {
            let map = MAPS.with(Some(&self.key(rest.as_bytes())?), || self.learn_map(rest).ok_or(()), |map| *map);
            Some((number, map.ok()??))
        })
    }

    fn learn_map(self, rest: &str) -> Option<Option<QuickMap>> {
        let scope = Scope { registry: self.registry, expected: Some(self.target), searches: &Cell::new(0) };
        let unit = match Cursor::new(rest) {
            rest if rest.trimmed().is_empty() => read_no_unit(scope, rest),
            rest if self.is_apart => super::remembered::read_unit(scope, rest.trimmed(), true).map(|(unit, _)| unit),
            rest => read_one_unit(scope, rest).map(|(unit, _)| unit),
        };
        unit.ok()?.with_conversion_to(self.target, QuickMap::new).ok()
    }

    /// The sum in the last unit, where each part before that is whole.
    fn mixed(self, first: Short, mut rest: &str) -> Option<(Short, QuickMap)> {
        let (mut pattern, mut length, mut numbers, mut count) = ([0; 32], 0, [first; 4], 1);
        loop {
            let end = rest.bytes().position(|byte| byte.is_ascii_digit()).unwrap_or(rest.len());
            pattern.get_mut(length..length + end)?.copy_from_slice(&rest.as_bytes()[..end]);
            length += end;
            if end == rest.len() {
                break;
            }
            // Digits after these belong to a formula, or to a number that is not plain. A hyphen is the reader's to judge.
            let follows_a_word =
                rest[..end].ends_with(|last| !matches!(last, '^' | '*' | '/' | '(' | '.' | ',' | '-' | '−'));
            let (number, after) = plain::read(&rest[end..], self.registry.decimal_mark).filter(|_| follows_a_word)?;
            (*numbers.get_mut(count)?, *pattern.get_mut(length)?) = (number, b'0');
            (rest, count, length) = (Some(after).filter(|after| !after.is_empty())?, count + 1, length + 1);
        }
        let (last, larger) = numbers[..count].split_last().filter(|_| count > 1 && !self.is_apart)?;
        let scale = power_of_ten(u32::try_from(-last.power).ok()?)?;
        let sum = |mix: &Option<Mix>| {
            let mix = mix.as_ref()?;
            let digits = larger.iter().zip(mix.counts).try_fold(last.digits, |sum, (part, count)| {
                (part.power == 0).then(|| sum.checked_add(part.digits.checked_mul(count)?.checked_mul(scale)?))?
            })?;
            Some((Short { negative: first.negative, digits, power: last.power }, mix.from_last))
        };
        let pattern = &pattern[..length];
        MIXES.with(Some(&self.key(pattern)?), || Ok::<_, ()>(self.learn_mix(pattern)), sum).ok()?
    }

    /// Has the reader add up one of each larger part in turn, with none of the others.
    fn learn_mix(self, pattern: &[u8]) -> Option<Mix> {
        // Among pure numbers, `1 dozen2 pair` is also a product, so the digits decide what the text is.
        (!self.target.is_dimensionless()).then_some(())?;
        let mut bytes = [b'0'; 32];
        bytes[1..=pattern.len()].copy_from_slice(pattern);
        let blank = bytes;
        let mut places = (0..=pattern.len()).filter(|place| blank[*place] == b'0');
        places.next_back();
        let (mut counts, mut from_last) = ([0; 3], None);
        for (count, place) in counts.iter_mut().zip(places) {
            bytes = blank;
            bytes[place] = b'1';
            let scope = Scope { registry: self.registry, expected: Some(self.target), searches: &Cell::new(0) };
            let text = Cursor::new(core::str::from_utf8(&bytes[..=pattern.len()]).ok()?);
            let Amount { number, unit } = read_amount(scope, text.trimmed()).ok()?;
            let whole = number.whole().ok().filter(|whole| whole.rest.is_none() && whole.magnitude > 1)?;
            *count = whole.magnitude.try_into().ok()?;
            from_last = unit.with_conversion_to(self.target, QuickMap::new).ok()?;
        }
        Some(Mix { counts, from_last: from_last? })
    }
}
