//! Exponents as values: the twin of the type-level list, for `const` checks and run-time units.

use core::cmp::Ordering;

use super::{Base, Shape};
use crate::exact::{attempt, gcd};

const CAPACITY: usize = 16;
/// A power counts sixths, which hold halves and thirds.
pub(crate) const SIXTHS: i32 = 6;
/// The ids below this are the slots of the SI's bases.
const SLOTS: u64 = 256;

/// Powers of bases, in the order that they print, with no zeros.
#[derive(Clone, Copy)]
pub struct Exponents<const LENGTH: usize = CAPACITY> {
    /// `None` past the end.
    bases: [Option<&'static Base>; LENGTH],
    powers: [i32; LENGTH],
}

impl<const LENGTH: usize> Exponents<LENGTH> {
    pub(crate) const NONE: Self = Self { bases: [None; LENGTH], powers: [0; LENGTH] };

    /// A base with its power in sixths.
    pub(crate) const fn get(&self, index: usize) -> Option<(&'static Base, i32)> {
        if index < LENGTH { Some((attempt!(self.bases[index]), self.powers[index])) } else { None }
    }

    const fn resized<const OTHER: usize>(&self) -> Option<Exponents<OTHER>> {
        let (mut resized, mut index) = (Exponents::NONE, 0);
        while let Some((base, power)) = self.get(index) {
            if index == OTHER {
                return None;
            }
            (resized.bases[index], resized.powers[index]) = (Some(base), power);
            index += 1;
        }
        Some(resized)
    }
}

impl Exponents {
    pub const fn base(base: &'static Base) -> Self {
        let mut exponents = Self::NONE;
        (exponents.bases[0], exponents.powers[0]) = (Some(base), SIXTHS);
        exponents
    }

    /// A faulty formula is reported by the check of its unit.
    pub const fn of(formula: &Shape) -> Self {
        match formula.exponents() {
            Some(exponents) => exponents,
            None => Self::NONE,
        }
    }

    /// Multiplies by `other ^ power`. `None` if that leaves too many bases or too large a power.
    pub(crate) const fn multiply(&mut self, other: &Self, power: i32) -> Option<()> {
        let mut index = 0;
        while let Some((base, own)) = other.get(index) {
            attempt!(self.add(base, attempt!(own.checked_mul(power))));
            index += 1;
        }
        Some(())
    }

    const fn add(&mut self, base: &'static Base, power: i32) -> Option<()> {
        let mut slot = 0;
        while let Some((known, known_power)) = self.get(slot) {
            if known.id == base.id {
                self.powers[slot] = attempt!(known_power.checked_add(power));
                if self.powers[slot] == 0 {
                    self.remove(slot);
                }
                return Some(());
            }
            if base.comes_before(known) {
                break;
            }
            slot += 1;
        }
        if power == 0 { Some(()) } else { self.insert(slot, Some(base), power) }
    }

    const fn remove(&mut self, mut slot: usize) {
        while let Some((base, power)) = self.get(slot + 1) {
            (self.bases[slot], self.powers[slot]) = (Some(base), power);
            slot += 1;
        }
        (self.bases[slot], self.powers[slot]) = (None, 0);
    }

    const fn insert(&mut self, mut slot: usize, mut base: Option<&'static Base>, mut power: i32) -> Option<()> {
        while base.is_some() {
            if slot == CAPACITY {
                return None;
            }
            ((self.bases[slot], self.powers[slot]), (base, power)) =
                ((base, power), (self.bases[slot], self.powers[slot]));
            slot += 1;
        }
        Some(())
    }

    /// `None` unless every power is a multiple of `degree`.
    pub(crate) const fn root(mut self, degree: u32) -> Option<Self> {
        let mut index = 0;
        while let Some((_, power)) = self.get(index) {
            if power % degree as i32 != 0 {
                return None;
            }
            self.powers[index] /= degree as i32;
            index += 1;
        }
        Some(self)
    }

    pub(crate) const fn is_empty(&self) -> bool {
        self.bases[0].is_none()
    }

    pub(crate) fn are_whole(&self) -> bool {
        self.powers.iter().all(|power| power % SIXTHS == 0)
    }

    pub(crate) const fn equals(&self, other: &Self) -> bool {
        let mut index = 0;
        loop {
            match (self.get(index), other.get(index)) {
                (None, None) => return true,
                (Some(own), Some(others)) if own.0.id == others.0.id && own.1 == others.1 => index += 1,
                _ => return false,
            }
        }
    }

    /// A hash that adds up as the exponents do, so the reader can weigh a formula without building its list.
    pub(crate) const fn fingerprint(&self) -> u64 {
        let (mut sum, mut index) = (0_u64, 0);
        while let Some((base, power)) = self.get(index) {
            let mut weight = base.id.wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            weight = (weight ^ (weight >> 31)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
            sum = sum.wrapping_add((weight ^ (weight >> 29)).wrapping_mul(power as u64));
            index += 1;
        }
        sum
    }
}

impl Base {
    /// The SI's bases by their slots, and then all others by name. An id changes with any edit, so it comes last.
    const fn comes_before(&self, other: &Self) -> bool {
        if self.id < SLOTS || other.id < SLOTS {
            return self.id < other.id;
        }
        match (compare(self.name, other.name), compare(self.first_unit.symbol(), other.first_unit.symbol())) {
            (Ordering::Equal, Ordering::Equal) => self.id < other.id,
            (Ordering::Equal, order) | (order, _) => order.is_lt(),
        }
    }
}

const fn compare(a: &str, b: &str) -> Ordering {
    let (mut a, mut b) = (a.as_bytes(), b.as_bytes());
    loop {
        match (a, b) {
            ([], []) => return Ordering::Equal,
            ([own, own_rest @ ..], [other, other_rest @ ..]) if *own == *other => (a, b) = (own_rest, other_rest),
            ([own, ..], [other, ..]) if *own > *other => return Ordering::Greater,
            (_, []) => return Ordering::Greater,
            _ => return Ordering::Less,
        }
    }
}

/// Exponents as a quantity stores them. Few have more than four bases.
#[derive(Clone, Copy)]
pub(crate) enum PackedExponents {
    Few(Exponents<4>),
    Many(&'static Exponents),
}

impl PackedExponents {
    pub(crate) const fn new(exponents: &'static Exponents) -> Self {
        match exponents.resized() {
            Some(few) => Self::Few(few),
            None => Self::Many(exponents),
        }
    }

    pub(crate) fn are_few_and_whole(&self) -> bool {
        matches!(self, Self::Few(few) if few.powers.iter().all(|power| power % SIXTHS == 0 && power.abs() < 1 << 16))
    }

    pub(crate) const fn unpacked(&self) -> Exponents {
        match self {
            Self::Few(few) => few.resized().expect("four bases fit in sixteen"),
            Self::Many(many) => **many,
        }
    }
}

/// A power in sixths as a numerator and a denominator, in lowest terms.
pub(crate) const fn from_sixths(sixths: i32) -> (i32, u32) {
    let divisor = gcd(sixths.unsigned_abs() as u64, SIXTHS as u64) as i32;
    (sixths / divisor, (SIXTHS / divisor) as u32)
}
