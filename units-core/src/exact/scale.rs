//! The size of a unit: a product of primes, π, ln 2 and ln 10, with rational exponents.

use super::{Fraction, Wide, attempt, gcd};

const CAPACITY: usize = 24;
// These stand among the primes, under numbers that are none.
const PI: u64 = 1;
const LN_2: u64 = 4;
const LN_10: u64 = 6;

/// `(∏ primes[i] ^ powers[i]) ^ (1 / root)`, sorted and reduced, so that equal sizes have equal fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scale {
    primes: [u64; CAPACITY],
    powers: [i16; CAPACITY],
    length: u8,
    root: u8,
}

impl Scale {
    pub const ONE: Self = Self { primes: [0; CAPACITY], powers: [0; CAPACITY], length: 0, root: 1 };

    /// From sorted, reduced factors, as the macros write them once they have checked the limits.
    pub const fn from_primes(factors: &[(u64, i16)], root: u8) -> Self {
        let mut scale = Self { length: factors.len() as u8, root, ..Self::ONE };
        let mut index = 0;
        while index < factors.len() {
            (scale.primes[index], scale.powers[index]) = factors[index];
            index += 1;
        }
        scale
    }

    /// Appends a factor whose prime is larger than all before it.
    pub(super) const fn push(&mut self, prime: u64, power: i16) {
        (self.primes[self.length as usize], self.powers[self.length as usize]) = (prime, power);
        self.length += 1;
    }

    /// Trial division stops at 2¹⁶, which fully factors a `u32`. A larger rest is kept whole: it converts
    /// exactly all the same, but may not cancel.
    pub(crate) const fn from_integer(mut value: u64) -> Self {
        let mut scale = Self::ONE;
        let mut divisor = 2;
        while value > 1 {
            if divisor * divisor > value || divisor > 1 << 16 {
                divisor = value;
            }
            if value % divisor == 0 {
                let slot = scale.length as usize;
                scale.primes[slot] = divisor;
                scale.length += 1;
                while value % divisor == 0 {
                    scale.powers[slot] += 1;
                    value /= divisor;
                }
            }
            divisor = divisor.saturating_add(1 + divisor % 2);
        }
        scale
    }

    /// `self × other ^ (power / root)`, unless it has too many primes or too large an exponent.
    pub(crate) const fn times_power(&self, other: &Self, power: i32, root: u32) -> Option<Self> {
        if other.length == 0 {
            return Some(*self);
        }
        if self.length == 0 && power == 1 && root == 1 {
            return Some(*other);
        }
        let (own_weight, other_weight) = (other.root as i64 * root as i64, self.root as i64 * power as i64);
        let mut result = Self::ONE;
        let mut powers = [0_i64; CAPACITY];
        let root = self.root as i64 * own_weight;
        let mut divisor = root;
        let (mut own, mut others, mut length) = (0, 0, 0);
        while own < self.length as usize || others < other.length as usize {
            let own_first = others == other.length as usize
                || (own < self.length as usize && self.primes[own] <= other.primes[others]);
            let prime = if own_first { self.primes[own] } else { other.primes[others] };
            let mut sum = 0;
            if own_first {
                sum += self.powers[own] as i64 * own_weight;
                own += 1;
            }
            if others < other.length as usize && other.primes[others] == prime {
                sum += other.powers[others] as i64 * other_weight;
                others += 1;
            }
            if sum != 0 {
                if length == CAPACITY {
                    return None;
                }
                (result.primes[length], powers[length]) = (prime, sum);
                length += 1;
                if divisor > 1 {
                    divisor = gcd(divisor as u64, sum.unsigned_abs()) as i64;
                }
            }
        }
        if root / divisor > u8::MAX as i64 {
            return None;
        }
        (result.length, result.root) = (length as u8, (root / divisor) as u8);
        while length > 0 {
            length -= 1;
            let power = powers[length] / divisor;
            if power.abs() > i16::MAX as i64 {
                return None;
            }
            result.powers[length] = power as i16;
        }
        Some(result)
    }

    pub(crate) const fn over(&self, other: &Self) -> Option<Self> {
        self.times_power(other, -1, 1)
    }

    pub(crate) const fn inverse(mut self) -> Self {
        let mut index = 0;
        while index < self.length as usize {
            self.powers[index] = -self.powers[index];
            index += 1;
        }
        self
    }

    pub(crate) const fn is_one(&self) -> bool {
        self.length == 0
    }

    pub(crate) const fn is_rational(&self) -> bool {
        let mut index = 0;
        while let Some((prime @ ..=LN_10, _)) = self.factor(index) {
            if matches!(prime, PI | LN_2 | LN_10) {
                return false;
            }
            index += 1;
        }
        self.root == 1
    }

    /// The logarithm to base ten, where that is a fraction.
    pub(crate) const fn decades(&self) -> Option<Fraction> {
        match (self.length, self.factor(0), self.factor(1)) {
            (0, ..) => Some(Fraction::ZERO),
            (2, Some((2, twos)), Some((5, fives))) if twos == fives => {
                Some(Fraction::new(twos < 0, twos.unsigned_abs() as u128, self.root as u128))
            }
            _ => None,
        }
    }

    pub(crate) const fn root(&self) -> u8 {
        self.root
    }

    /// The denominator of a rational scale.
    pub(crate) const fn denominator(&self) -> Self {
        let mut result = Self::ONE;
        let mut index = 0;
        while index < self.length as usize {
            if self.powers[index] < 0 {
                result.primes[result.length as usize] = self.primes[index];
                result.powers[result.length as usize] = -self.powers[index];
                result.length += 1;
            }
            index += 1;
        }
        result
    }

    pub(crate) const fn factor(&self, index: usize) -> Option<(u64, i16)> {
        if index < self.length as usize { Some((self.primes[index], self.powers[index])) } else { None }
    }

    /// Numerator and denominator, if the scale is rational and both fit.
    pub(crate) const fn ratio(&self) -> Option<(u128, u128)> {
        if !self.is_rational() {
            return None;
        }
        let mut terms = [1_u128; 2];
        let mut index = 0;
        while let Some((prime, power)) = self.factor(index) {
            let side = (power < 0) as usize;
            let mut times = power.unsigned_abs();
            while times > 0 {
                (terms[side], times) = (attempt!(terms[side].checked_mul(prime as u128)), times - 1);
            }
            index += 1;
        }
        Some((terms[0], terms[1]))
    }

    pub(crate) const fn fraction(&self) -> Fraction {
        if let Some((numerator, denominator)) = self.ratio() {
            return Fraction::new(false, numerator, denominator);
        }
        let mut terms = [Wide::ONE; 2];
        let mut index = 0;
        while let Some((prime, power)) = self.factor(index) {
            let base = match prime {
                PI => Wide::PI,
                LN_2 => Wide::LN_2,
                LN_10 => Wide::LN_10,
                _ => Wide::new(prime as u128),
            };
            let side = (power < 0) as usize;
            terms[side] = terms[side].times(&base.power(power.unsigned_abs() as u32));
            index += 1;
        }
        let fraction = Fraction { negative: false, numerator: terms[0], denominator: terms[1] };
        if self.root == 1 { fraction } else { fraction.root(self.root as u32) }
    }

    /// How readily a person would write this constant; lower is plainer. Integers come first, then the
    /// decimals that a float holds exactly, then short decimals by their digits. `None` is any other number.
    pub(crate) const fn plainness(&self) -> Option<u128> {
        const LONGEST_DECIMAL: u128 = 10_u128.pow(17);
        if !self.is_rational() {
            return None;
        }
        let (mut twos, mut fives, mut digits) = (0, 0, 1_u128);
        let mut index = 0;
        while let Some((prime, power)) = self.factor(index) {
            match prime {
                2 => twos = power as i32,
                5 => fives = power as i32,
                _ if power < 0 => return None,
                _ => digits = digits.saturating_mul((prime as u128).saturating_pow(power as u32)),
            }
            index += 1;
        }
        if twos >= 0 && fives >= 0 {
            return Some(0);
        }
        let unpaired: u128 = if twos > fives { 2 } else { 5 };
        digits = digits.saturating_mul(unpaired.saturating_pow(twos.abs_diff(fives)));
        if digits >= LONGEST_DECIMAL {
            None
        } else if fives >= 0 {
            Some(1)
        } else {
            Some(1 + digits)
        }
    }
}
