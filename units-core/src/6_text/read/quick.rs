//! A short cut for text as programs write it: a short decimal, and then one exact spelling, or exact symbols joined
//! by `*`, `/` and `^`.
//!
//! It gives the very result of the full reader or nothing, and never an error. It can, because a whole spelling
//! that fits beats every other meaning, unless another unit with its exponents shares the spelling.

use std::sync::OnceLock;

use super::Registry;
use super::choice::is_abridged;
use super::lookup::{Meaning, Rank, Scope};
use crate::data::{Origin, Shape, UnitInfo};
use crate::exact::Scale;
use crate::number::{ExactNumber, Value};

/// A unit in a few words of memory.
#[derive(Clone, Copy, Default)]
struct Summary {
    fingerprint: u64,
    /// The id of its quantity plus one, or zero for a formula.
    quantity: u64,
    /// Zero where the size does not fit, or the unit is of no use here.
    numerator: u64,
    denominator: u64,
}

impl Summary {
    const fn new(fingerprint: u64, named: Option<&UnitInfo>, scale: &Scale) -> Self {
        let (numerator, denominator) = match (scale.ratio(), named) {
            (_, Some(unit)) if !matches!(unit.origin, Origin::Absolute) => (0, 0),
            (Some((numerator, denominator)), _) if (numerator | denominator) >> 64 == 0 => {
                (numerator as u64, denominator as u64)
            }
            _ => (0, 0),
        };
        let quantity = match named {
            Some(unit) => unit.quantity.id() + 1,
            None => 0,
        };
        Self { fingerprint, quantity, numerator, denominator }
    }

    fn of(unit: &'static UnitInfo) -> Self {
        let named = Some(unit).filter(|unit| unit.parts().is_none());
        Self::new(unit.quantity.exponents.fingerprint(), named, &unit.scale)
    }

    /// The unit that is spelled exactly so, if no other has a spelling like it.
    #[inline(never)]
    fn spelled(text: &str) -> Option<Self> {
        let mut units = super::index::get().units_like(text);
        let unit = units.next().filter(|unit| unit.spellings().any(|spelling| spelling == text))?;
        let is_sure = text.starts_with(char::is_alphabetic) && units.all(|other| other == unit) && !is_abridged(unit);
        is_sure.then(|| Self::of(unit)).filter(|summary| summary.numerator != 0)
    }
}

/// What is known at compile time of the unit that a text is read into.
pub(super) struct Goal {
    summary: Summary,
    /// Its own symbol as a key, or zero.
    key: u64,
}

impl Goal {
    pub(super) const fn new(shape: &Shape) -> Self {
        let shape = shape.without_role();
        let summary = match (shape.exponents(), shape.scale()) {
            (Some(exponents), Some(scale)) => Summary::new(exponents.fingerprint(), shape.named_unit(), &scale),
            _ => Summary { fingerprint: 0, quantity: 0, numerator: 0, denominator: 0 },
        };
        let key = match shape {
            Shape::Named(unit) => key(unit.symbol().as_bytes()),
            _ => 0,
        };
        Self { summary, key }
    }
}

/// Up to seven bytes and their count. Zero for anything else, and for a symbol that could run into the number.
#[inline]
const fn key(symbol: &[u8]) -> u64 {
    if !matches!(symbol, [b'A'..=b'Z' | b'a'..=b'z' | b'%' | 0x80.., ..]) || symbol.len() > 7 {
        return 0;
    }
    let (mut key, mut index) = (symbol.len() as u64, 0);
    while index < symbol.len() {
        key = key << 8 | symbol[index] as u64;
        index += 1;
    }
    key
}

const SLOTS: usize = 1024;

/// The symbols that only one unit has. Those that would make it more than three quarters full take the full reader.
struct Table {
    keys: [u64; SLOTS],
    summaries: [Summary; SLOTS],
}

impl Table {
    #[inline]
    fn get() -> &'static Self {
        static TABLE: OnceLock<Table> = OnceLock::new();
        TABLE.get_or_init(Self::new)
    }

    #[cold]
    fn new() -> Self {
        let mut table = Self { keys: [0; SLOTS], summaries: [Summary::default(); SLOTS] };
        let (registry, mut filled) = (Registry::global(), 0);
        let scope = Scope { registry: &registry, expected: None };
        registry.each_unit(&mut |unit| {
            for symbol in unit.symbols() {
                let key = key(symbol.as_bytes());
                let is_rival = |meaning: &Meaning| {
                    let has_same_exponents = meaning.unit.quantity.exponents.equals(&unit.quantity.exponents);
                    meaning.rank == Rank::Symbol || (meaning.rank != Rank::WrongCase && has_same_exponents)
                };
                let is_unique =
                    || scope.whole_meanings(symbol).iter().all(|meaning| meaning.unit == unit || !is_rival(meaning));
                let slot = table.slot(key);
                if key != 0 && table.keys[slot] == 0 && filled < SLOTS / 4 * 3 && is_unique() && !is_abridged(unit) {
                    table.summaries[slot] = Summary::of(unit);
                    (table.keys[slot], filled) = (key, filled + 1);
                }
            }
        });
        table
    }

    /// The slot that has the key, or the empty one where it would go.
    #[inline]
    fn slot(&self, key: u64) -> usize {
        let mut slot = (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - SLOTS.ilog2())) as usize;
        while self.keys[slot] != key && self.keys[slot] != 0 {
            slot = (slot + 1) % SLOTS;
        }
        slot
    }

    #[inline]
    fn find(&self, key: u64) -> Option<&Summary> {
        Some(&self.summaries[self.slot(key)]).filter(|summary| summary.numerator != 0)
    }

    /// ASCII symbols with one-digit powers, where no `*` follows a `/`.
    #[inline(never)]
    fn formula(&self, text: &str) -> Option<Summary> {
        let mut product = Summary { fingerprint: 0, quantity: 0, numerator: 1, denominator: 1 };
        let (mut rest, mut sign, mut count) = (text.as_bytes(), 1, 0);
        loop {
            let (symbol, after) = rest.split_at(rest.iter().take_while(|byte| byte.is_ascii_alphabetic()).count());
            let unit = self.find(key(symbol))?;
            let (power, after) = match after {
                [b'^', digit @ b'1'..=b'9', after @ ..] => (sign * i64::from(digit - b'0'), after),
                [b'^', b'-', digit @ b'1'..=b'9', after @ ..] => (-sign * i64::from(digit - b'0'), after),
                _ => (sign, after),
            };
            let (above, below) =
                if power > 0 { (unit.numerator, unit.denominator) } else { (unit.denominator, unit.numerator) };
            product.numerator = product.numerator.checked_mul(above.checked_pow(power.unsigned_abs() as u32)?)?;
            product.denominator = product.denominator.checked_mul(below.checked_pow(power.unsigned_abs() as u32)?)?;
            product.fingerprint = product.fingerprint.wrapping_add(unit.fingerprint.wrapping_mul(power as u64));
            count += 1;
            (sign, rest) = match after {
                [] if count > 1 || power != 1 => break,
                [b'/', rest @ ..] => (-1, rest),
                [b'*', rest @ ..] if sign > 0 => (1, rest),
                _ => return None,
            };
            // Twelve powers of nine stay within the limit on exponents.
            if count == 12 {
                return None;
            }
        }
        // The whole text may be some unit's own spelling, which comes first.
        super::index::get().units_like(text).next().is_none().then_some(product)
    }
}

#[inline]
pub(super) fn read(text: &str, goal: &Goal) -> Option<ExactNumber> {
    let bytes = text.as_bytes();
    let negative = bytes.first() == Some(&b'-');
    let start = usize::from(negative);
    let (mut end, mut point, mut digits, mut power_of_ten) = (start, None, 0_u64, 1_u64);
    loop {
        match *bytes.get(end)? {
            digit @ b'0'..=b'9' if end < 19 => {
                digits = digits * 10 + u64::from(digit - b'0');
                power_of_ten *= if point.is_some() { 10 } else { 1 };
            }
            b'.' if point.is_none() && end > start => point = Some(end),
            b' ' if end > start => break,
            _ => return None,
        }
        end += 1;
    }
    let unit_key = key(&bytes[end + 1..]);
    let (mut numerator, mut denominator) = (digits, power_of_ten);
    if unit_key == 0 || unit_key != goal.key {
        let (table, target) = (Table::get(), &goal.summary);
        let unit = match table.find(unit_key) {
            Some(unit) => *unit,
            None => text.get(end + 1..).and_then(|unit| table.formula(unit).or_else(|| Summary::spelled(unit)))?,
        };
        let names_agree = unit.quantity == target.quantity || unit.quantity == 0 || target.quantity == 0;
        if unit.fingerprint != target.fingerprint || !names_agree || target.numerator == 0 {
            return None;
        }
        numerator = numerator.checked_mul(unit.numerator)?.checked_mul(target.denominator)?;
        denominator = denominator.checked_mul(unit.denominator)?.checked_mul(target.numerator)?;
    }
    let decimals = point.map_or(0, |point| end - point - 1) as u8;
    Some(ExactNumber { value: Value::Small { negative, numerator, denominator }, decimals })
}
