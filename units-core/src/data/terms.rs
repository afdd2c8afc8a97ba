//! A unit as a flat product of powers: the form that is printed, read and multiplied at run time.

use super::{Exponents, Prefix, Source, UnitInfo};
use crate::exact::{Scale, attempt, gcd};

pub(crate) const MAX_TERMS: usize = 32;
pub(crate) const MAX_POWER: i32 = 127;

/// A power of a prefixed unit or, where there is no unit, of a number.
#[derive(Clone, Copy)]
pub(crate) struct Term {
    pub(crate) unit: Option<&'static UnitInfo>,
    pub(crate) number: u32,
    pub(crate) power: i16,
    pub(crate) prefix: Prefix,
    /// The prefixed symbol would read back as another unit (`ft` for femtotonne), so the name is printed.
    pub(crate) spelled_out: bool,
}

impl Term {
    pub(crate) const fn unit(unit: &'static UnitInfo, power: i16) -> Self {
        Self { unit: Some(unit), ..Self::number(1, power) }
    }

    pub(crate) const fn number(number: u32, power: i16) -> Self {
        Self { unit: None, number, power, prefix: Prefix::NONE, spelled_out: false }
    }

    const fn has_base_of(&self, other: &Self) -> bool {
        match (self.unit, other.unit) {
            (Some(own), Some(others)) => own.id == others.id && self.prefix.is(other.prefix),
            (None, None) => self.number == other.number,
            _ => false,
        }
    }

    /// The size of the base, before the power.
    pub(crate) const fn base_scale(&self) -> Option<Scale> {
        match self.unit {
            Some(unit) => unit.scale().times_power(&self.prefix.scale(), 1, 1),
            None => Some(Scale::from_integer(self.number as u64)),
        }
    }
}

/// `(∏ terms) ^ (1 / root)`, in the order written. Equal bases are merged and zero powers dropped.
#[derive(Clone, Copy)]
pub(crate) struct Terms {
    items: [Term; MAX_TERMS],
    length: u8,
    pub(crate) root: u8,
}

impl Terms {
    pub(crate) const ONE: Self = Self { items: [Term::number(1, 0); MAX_TERMS], length: 0, root: 1 };

    /// A compound unit comes apart, so that `m/s` times `s` is `m`.
    pub(crate) const fn of_unit(unit: &'static UnitInfo) -> Option<Self> {
        let unit = unit.in_formulas();
        if let Some(parts) = unit.parts() {
            return parts.terms();
        }
        // As the reader makes it, so that the two cancel.
        if let Source::Prefixed { stem, prefix, spelled_out } = unit.source {
            return Some(Self::single(Term { prefix, spelled_out, ..Term::unit(stem, 1) }));
        }
        let is_one = matches!(unit.spelling.symbol_bytes(), b"1")
            && unit.scale().is_one()
            && unit.quantity.exponents().is_empty();
        Some(if is_one { Self::ONE } else { Self::single(Term::unit(unit, 1)) })
    }

    #[inline]
    pub(crate) const fn single(term: Term) -> Self {
        let mut terms = Self { length: 1, ..Self::ONE };
        terms.items[0] = term;
        terms
    }

    #[inline(always)]
    pub(crate) const fn as_slice(&self) -> &[Term] {
        self.items.split_at(self.length as usize).0
    }

    /// The unit, where there is just one and it has the power one.
    #[inline]
    pub(crate) const fn lone_unit(&self) -> Option<&'static UnitInfo> {
        match self.as_slice() {
            [term] if term.power == 1 && self.root == 1 => term.unit,
            _ => None,
        }
    }

    /// `None` if that passes [`MAX_TERMS`] or [`MAX_POWER`]; the terms are then left half changed.
    pub(crate) const fn multiply(&mut self, other: &Self, power: i32) -> Option<()> {
        let weight = power as i64 * self.root as i64;
        if other.root > 1 {
            attempt!(self.spread(other.root as i64, other.root as u32));
        }
        let mut index = 0;
        while index < other.length as usize {
            attempt!(self.add(other.items[index], other.items[index].power as i64 * weight));
            index += 1;
        }
        self.reduce()
    }

    pub(crate) const fn multiply_by_term(&mut self, term: Term) -> Option<()> {
        attempt!(self.add(term, term.power as i64 * self.root as i64));
        self.reduce()
    }

    pub(crate) const fn raised(mut self, power: i32, root: u32) -> Option<Self> {
        if power == 0 {
            return Some(Self::ONE);
        }
        attempt!(self.spread(power as i64, root));
        attempt!(self.reduce());
        Some(self)
    }

    /// Multiplies every power by `power` and the root by `root`.
    const fn spread(&mut self, power: i64, root: u32) -> Option<()> {
        let root = self.root as u64 * root as u64;
        if root == 0 || root > u8::MAX as u64 {
            return None;
        }
        self.root = root as u8;
        let mut index = 0;
        while index < self.length as usize {
            self.items[index].power = attempt!(narrow(self.items[index].power as i64 * power));
            index += 1;
        }
        Some(())
    }

    const fn add(&mut self, term: Term, power: i64) -> Option<()> {
        if power == 0 || (term.unit.is_none() && term.number == 1) {
            return Some(());
        }
        let mut slot = 0;
        while slot < self.length as usize && !self.items[slot].has_base_of(&term) {
            slot += 1;
        }
        if slot == MAX_TERMS {
            return None;
        }
        if slot == self.length as usize {
            self.items[slot] = Term { power: 0, ..term };
            self.length += 1;
        }
        self.items[slot].power = attempt!(narrow(self.items[slot].power as i64 + power));
        if self.items[slot].power == 0 {
            self.length -= 1;
            while slot < self.length as usize {
                self.items[slot] = self.items[slot + 1];
                slot += 1;
            }
        }
        Some(())
    }

    const fn reduce(&mut self) -> Option<()> {
        let (mut divisor, mut index) = (self.root as u64, 0);
        while index < self.length as usize && divisor > 1 {
            divisor = gcd(divisor, self.items[index].power.unsigned_abs() as u64);
            index += 1;
        }
        let mut largest = self.root as i32 / divisor as i32;
        self.root = largest as u8;
        index = 0;
        while index < self.length as usize {
            if divisor > 1 {
                self.items[index].power /= divisor as i16;
            }
            if self.items[index].power.unsigned_abs() as i32 > largest {
                largest = self.items[index].power.unsigned_abs() as i32;
            }
            index += 1;
        }
        if largest > MAX_POWER { None } else { Some(()) }
    }

    pub(crate) fn is_written_as(&self, other: &Self) -> bool {
        let same = |(own, others): (&Term, &Term)| own.has_base_of(others) && own.power == others.power;
        (self.length, self.root) == (other.length, other.root) && self.as_slice().iter().zip(other.as_slice()).all(same)
    }

    pub(crate) const fn scale(&self) -> Option<Scale> {
        let (mut scale, mut terms) = (Scale::ONE, self.as_slice());
        while let [term, rest @ ..] = terms {
            scale = attempt!(scale.times_power(&attempt!(term.base_scale()), term.power as i32, self.root as u32));
            terms = rest;
        }
        Some(scale)
    }

    /// The fingerprint of the exponents of the terms to the power of their root, and that root.
    pub(crate) fn fingerprint(&self) -> (u64, u64) {
        let weighted = self
            .as_slice()
            .iter()
            .filter_map(|term| Some(term.unit?.quantity.fingerprint.wrapping_mul(term.power as u64)));
        (weighted.fold(0, u64::wrapping_add), self.root.into())
    }

    /// Whether it surely has a scale and exponents. That is quick to see for a few simple units.
    pub(crate) fn is_plainly_within_limits(&self) -> bool {
        let primes = self.as_slice().iter().try_fold(2, |primes, term| {
            let unit = term.unit.filter(|unit| term.power.abs() <= 9 && unit.quantity.exponents.are_few_and_whole())?;
            Some(primes + unit.small_primes()?)
        });
        self.root == 1 && self.length <= 4 && primes.is_some_and(|primes| primes <= 24)
    }

    /// `None` if an exponent is finer than sixths, or there are too many bases.
    pub(crate) fn exponents(&self) -> Option<Exponents> {
        let mut exponents = Exponents::NONE;
        for term in self.as_slice() {
            if let Some(unit) = term.unit {
                exponents.multiply(&unit.quantity.exponents(), term.power.into())?;
            }
        }
        exponents.root(self.root.into())
    }
}

const fn narrow(power: i64) -> Option<i16> {
    if power.abs() > i16::MAX as i64 { None } else { Some(power as i16) }
}
