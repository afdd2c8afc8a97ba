//! Exponents as values: the twin of the type-level list, for `const` checks and run-time units.

use super::Identity;
use crate::exact::{attempt, gcd};

const CAPACITY: usize = 16;
/// A power counts sixths, which hold halves and thirds.
pub(crate) const SIXTHS: i32 = 6;

#[derive(Clone, Copy)]
struct Entry {
    base: &'static Identity,
    power: i32,
}

/// Powers of bases, sorted by the base's id, with no zeros.
#[derive(Clone, Copy)]
pub(crate) struct Exponents {
    entries: [Entry; CAPACITY],
    length: usize,
}

impl Exponents {
    pub(crate) const NONE: Self = Self { entries: [Entry { base: Identity::NONE, power: 0 }; CAPACITY], length: 0 };

    pub(crate) const fn base(base: &'static Identity) -> Self {
        let mut exponents = Self { length: 1, ..Self::NONE };
        exponents.entries[0] = Entry { base, power: SIXTHS };
        exponents
    }

    /// Multiplies by `other ^ power`. `None` if that leaves too many bases or too large a power.
    pub(crate) const fn multiply(&mut self, other: &Self, power: i32) -> Option<()> {
        let mut index = 0;
        while index < other.length {
            let entry = other.entries[index];
            attempt!(self.add(Entry { power: attempt!(entry.power.checked_mul(power)), ..entry }));
            index += 1;
        }
        Some(())
    }

    const fn add(&mut self, entry: Entry) -> Option<()> {
        let mut slot = 0;
        while slot < self.length && self.entries[slot].base.id < entry.base.id {
            slot += 1;
        }
        if slot < self.length && self.entries[slot].base.id == entry.base.id {
            self.entries[slot].power = attempt!(self.entries[slot].power.checked_add(entry.power));
            if self.entries[slot].power == 0 {
                self.length -= 1;
                while slot < self.length {
                    self.entries[slot] = self.entries[slot + 1];
                    slot += 1;
                }
            }
        } else if entry.power != 0 {
            if self.length == CAPACITY {
                return None;
            }
            let mut gap = self.length;
            while gap > slot {
                self.entries[gap] = self.entries[gap - 1];
                gap -= 1;
            }
            self.entries[slot] = entry;
            self.length += 1;
        }
        Some(())
    }

    /// `None` unless every power is a multiple of `degree`.
    pub(crate) const fn root(mut self, degree: u32) -> Option<Self> {
        let mut index = 0;
        while index < self.length {
            if self.entries[index].power % degree as i32 != 0 {
                return None;
            }
            self.entries[index].power /= degree as i32;
            index += 1;
        }
        Some(self)
    }

    pub(crate) const fn is_empty(&self) -> bool {
        self.length == 0
    }

    pub(crate) const fn equals(&self, other: &Self) -> bool {
        let mut index = 0;
        while index < self.length && index < other.length {
            let (own, others) = (&self.entries[index], &other.entries[index]);
            if own.base.id != others.base.id || own.power != others.power {
                return false;
            }
            index += 1;
        }
        self.length == other.length
    }

    /// A base with its power in sixths.
    pub(crate) const fn get(&self, index: usize) -> Option<(&'static Identity, i32)> {
        if index < self.length { Some((self.entries[index].base, self.entries[index].power)) } else { None }
    }

    /// A hash that adds up as the exponents do, so a formula can be checked without building its list.
    #[cfg(all(feature = "auto-register", feature = "std"))]
    pub(crate) const fn fingerprint(&self) -> u64 {
        let (mut sum, mut index) = (0_u64, 0);
        while index < self.length {
            let mut weight = self.entries[index].base.id.wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            weight = (weight ^ (weight >> 31)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
            sum = sum.wrapping_add((weight ^ (weight >> 29)).wrapping_mul(self.entries[index].power as u64));
            index += 1;
        }
        sum
    }
}

/// A power in sixths as a numerator and a denominator, in lowest terms.
pub(crate) const fn from_sixths(sixths: i32) -> (i32, u32) {
    let divisor = gcd(sixths.unsigned_abs() as u128, SIXTHS as u128) as i32;
    (sixths / divisor, (SIXTHS / divisor) as u32)
}
