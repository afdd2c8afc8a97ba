//! Signed quotients of wide numbers: the common form of factors, offsets and numbers read from text.

use core::cmp::Ordering;

use super::{Rounding, Wide, attempt, divided};

/// Not kept in lowest terms. Zero keeps its sign, as `-0.0` does.
#[derive(Clone, Copy, Debug)]
pub struct Fraction {
    pub(crate) negative: bool,
    pub(crate) numerator: Wide,
    pub(crate) denominator: Wide,
}

/// A number cut at its point.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Whole {
    pub(crate) negative: bool,
    pub(crate) magnitude: u128,
    /// How the part cut off compares with one half, if there is one.
    pub(crate) rest: Option<Ordering>,
}

impl Whole {
    #[inline]
    pub(crate) const fn quotient(negative: bool, numerator: u128, denominator: u128) -> Self {
        let (magnitude, rest) = divided(numerator, denominator);
        let rest = if rest == 0 {
            None
        } else if rest < denominator - rest {
            Some(Ordering::Less)
        } else if rest == denominator - rest {
            Some(Ordering::Equal)
        } else {
            Some(Ordering::Greater)
        };
        Self { negative, magnitude, rest }
    }

    /// How it compares with a whole number of this sign and magnitude.
    #[inline]
    pub(crate) fn compare(&self, (negative, magnitude): (bool, u128)) -> Ordering {
        let (own, other) = ((self.magnitude, self.rest.is_some()), (magnitude, false));
        match (self.negative && own > (0, false), negative) {
            (false, false) => own.cmp(&other),
            (true, true) => other.cmp(&own),
            (own, other) => other.cmp(&own),
        }
    }

    /// The magnitude after rounding, unless it passes `u128`.
    #[inline]
    pub(crate) const fn rounded(&self, rounding: Rounding) -> Option<u128> {
        let away_from_zero = match (self.rest, rounding) {
            (None, _) | (_, Rounding::Trunc) => false,
            (Some(_), Rounding::Floor) => self.negative,
            (Some(_), Rounding::Ceil) => !self.negative,
            (Some(rest), Rounding::Nearest) => rest.is_ge(),
        };
        self.magnitude.checked_add(away_from_zero as u128)
    }
}

impl Fraction {
    pub(crate) const ZERO: Self = Self::new(false, 0, 1);
    pub(crate) const ONE: Self = Self::new(false, 1, 1);

    pub(crate) const fn new(negative: bool, numerator: u128, denominator: u128) -> Self {
        Self { negative, numerator: Wide::new(numerator), denominator: Wide::new(denominator) }
    }

    /// `None` unless it is finite.
    pub(crate) const fn of_float(value: f64) -> Option<Self> {
        let (bits, stored_exponent) = (value.to_bits() & ((1 << 52) - 1), (value.to_bits() >> 52 & 0x7ff) as i64);
        let (mantissa, exponent) = match stored_exponent {
            0x7ff => return None,
            0 => (bits, -1074),
            _ => (bits | 1 << 52, stored_exponent - 1075),
        };
        Some(Self {
            negative: value.is_sign_negative(),
            numerator: Wide::new(mantissa as u128).shifted(exponent),
            denominator: Wide::ONE,
        })
    }

    #[inline]
    pub(crate) const fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub(crate) const fn negated_if(mut self, negate: bool) -> Self {
        self.negative ^= negate;
        self
    }

    pub(crate) const fn abs(self) -> Self {
        Self { negative: false, ..self }
    }

    pub(crate) const fn inverse(&self) -> Self {
        Self { negative: self.negative, numerator: self.denominator, denominator: self.numerator }
    }

    pub(crate) const fn times(&self, other: &Self) -> Self {
        Self {
            negative: self.negative != other.negative,
            numerator: self.numerator.times(&other.numerator),
            denominator: self.denominator.times(&other.denominator),
        }
    }

    pub(crate) const fn times_power_of_ten(mut self, exponent: i32) -> Self {
        let power = match 5_u64.checked_pow(exponent.unsigned_abs()) {
            Some(fives) => Wide::new(fives as u128).shifted(exponent.unsigned_abs() as i64),
            None => Wide::new(10).power(exponent.unsigned_abs()),
        };
        if exponent < 0 {
            self.denominator = self.denominator.times(&power);
        } else {
            self.numerator = self.numerator.times(&power);
        }
        self
    }

    pub(crate) const fn plus(&self, other: &Self) -> Self {
        if other.is_zero() {
            return *self;
        }
        if self.is_zero() {
            return *other;
        }
        let (left, right) = (self.numerator.times(&other.denominator), other.numerator.times(&self.denominator));
        let (negative, numerator) = if self.negative == other.negative {
            (self.negative, left.plus(&right))
        } else {
            match left.compare(&right) {
                Ordering::Greater => (self.negative, left.minus(&right)),
                Ordering::Equal => (false, Wide::ZERO),
                Ordering::Less => (other.negative, right.minus(&left)),
            }
        };
        Self { negative, numerator, denominator: self.denominator.times(&other.denominator) }
    }

    pub(crate) const fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated_if(true))
    }

    pub(crate) const fn compare(&self, other: &Self) -> Ordering {
        match self.minus(other) {
            difference if difference.is_zero() => Ordering::Equal,
            difference if difference.negative => Ordering::Less,
            _ => Ordering::Greater,
        }
    }

    pub(crate) const fn exceeds_one(&self) -> bool {
        !self.negative && self.numerator.compare(&self.denominator).is_gt()
    }

    /// `None` if the whole part passes `u128`.
    pub(crate) const fn whole(&self) -> Option<Whole> {
        let (magnitude, rest) = attempt!(self.numerator.divide(&self.denominator));
        let rest = if rest.is_zero() { None } else { Some(rest.shifted(1).compare(&self.denominator)) };
        Some(Whole { negative: self.negative, magnitude, rest })
    }

    /// The magnitude in lowest terms, by continued fractions, if both terms fit `u128`.
    pub(crate) const fn lowest_terms(&self) -> Option<(u128, u128)> {
        let (mut dividend, mut divisor) = (self.numerator, self.denominator);
        let (mut previous, mut current) = ((0, 1), (1_u128, 0_u128));
        while !divisor.is_zero() {
            let (term, rest) = attempt!(dividend.divide(&divisor));
            let numerator = attempt!(attempt!(term.checked_mul(current.0)).checked_add(previous.0));
            let denominator = attempt!(attempt!(term.checked_mul(current.1)).checked_add(previous.1));
            (previous, current) = (current, (numerator, denominator));
            (dividend, divisor) = (divisor, rest);
        }
        Some(current)
    }

    /// The positive root, good to some 350 bits: a float's guess and three steps of Newton's method.
    pub(crate) const fn root(&self, degree: u32) -> Self {
        let (bits, exponent) = self.leading_bits();
        let top = exponent + 127 - bits.leading_zeros() as i64;
        let target = super::times_power_of_two(bits as f64, exponent - top + top.rem_euclid(degree as i64));
        let (mut guess, mut bit) = (1_u64 << 52, 1_u64 << 51);
        while bit > 0 {
            let candidate = (guess | bit) as f64 / (1_u64 << 52) as f64;
            let (mut power, mut count) = (candidate, 1);
            while count < degree {
                power *= candidate;
                count += 1;
            }
            if power <= target {
                guess |= bit;
            }
            bit >>= 1;
        }
        let numerator = Wide::new(guess as u128).shifted(top.div_euclid(degree as i64) - 52);
        let mut root = Self { negative: false, numerator, denominator: Wide::ONE };
        let mut steps = 0;
        while steps < 3 {
            let inverse_power = Self {
                negative: false,
                numerator: root.denominator.power(degree - 1),
                denominator: root.numerator.power(degree - 1),
            };
            let sum = root.times(&Self::new(false, degree as u128 - 1, 1)).plus(&self.times(&inverse_power));
            root = sum.times(&Self::new(false, 1, degree as u128));
            // Only the quotient matters, so keep the two exponents from growing.
            let excess = root.denominator.magnitude();
            root.numerator = root.numerator.shifted(-excess);
            root.denominator = root.denominator.shifted(-excess);
            steps += 1;
        }
        root
    }

    /// The magnitude as `bits × 2^exponent`, with 120 bits or one more, the last of them sticky.
    pub(crate) const fn leading_bits(&self) -> (u128, i64) {
        let exponent = self.numerator.magnitude() - self.denominator.magnitude() - 120;
        match self.numerator.shifted(-exponent).divide(&self.denominator) {
            Some((bits, rest)) => (bits | !rest.is_zero() as u128, exponent),
            None => unreachable!(),
        }
    }
}
