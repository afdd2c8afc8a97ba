//! The first 128 bits of a number: enough to know its nearest float, unless it lies at the middle of two.

use super::Fraction;

/// A positive number that is `bits / 2^127 × 2^exponent`, give or take the [`DOUBT`]. The top bit is set.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Approximate {
    /// The higher half first.
    bits: [u64; 2],
    exponent: i32,
}

/// A fraction starts with 120 good bits, each product costs less than two more of the last, and no number here is made
/// of over 500 products. So all but the last 14 bits are right, and this leaves far more in doubt.
const DOUBT: u64 = 1 << 32;

/// The table has the powers of ten from minus this to this.
const REACH: i32 = 64;

static POWERS_OF_TEN: [Approximate; 2 * REACH as usize + 1] = {
    let (ten, tenth) = (Approximate::of_whole(10), Approximate::of_whole(u128::MAX / 5 * 4).shifted(-131));
    let (mut powers, mut step) = ([Approximate::ONE; 2 * REACH as usize + 1], 0);
    while step < REACH as usize {
        let (above, below) = (REACH as usize + step, REACH as usize - step);
        (powers[above + 1], powers[below - 1]) = (powers[above].times(ten), powers[below].times(tenth));
        step += 1;
    }
    powers
};

impl Approximate {
    pub(crate) const ONE: Self = Self::of_whole(1);

    /// It must not be zero.
    #[inline(always)]
    pub(crate) const fn of_whole(whole: u128) -> Self {
        let bits = whole << whole.leading_zeros();
        Self { bits: [(bits >> 64) as u64, bits as u64], exponent: 127 - whole.leading_zeros() as i32 }
    }

    /// `None` for zero, and far beyond the range of floats.
    pub(crate) const fn of(fraction: &Fraction) -> Option<Self> {
        if fraction.is_zero() {
            return None;
        }
        let (bits, exponent) = fraction.leading_bits();
        if exponent.abs() < 4096 { Some(Self::of_whole(bits).shifted(exponent as i32)) } else { None }
    }

    const fn shifted(self, bits: i32) -> Self {
        Self { exponent: self.exponent + bits, ..self }
    }

    #[inline(always)]
    pub(crate) const fn times(self, other: Self) -> Self {
        let ([high, low], [other_high, other_low]) = (self.bits, other.bits);
        let product = high as u128 * other_high as u128
            + ((high as u128 * other_low as u128) >> 64)
            + ((low as u128 * other_high as u128) >> 64);
        let carry = (product >> 127) as u32;
        let bits = product << (carry ^ 1);
        Self { bits: [(bits >> 64) as u64, bits as u64], exponent: self.exponent + other.exponent + carry as i32 }
    }

    /// `None` far beyond the range of floats.
    #[inline(always)]
    pub(crate) fn times_power_of_ten(mut self, mut power: i32) -> Option<Self> {
        loop {
            match POWERS_OF_TEN.get(power.wrapping_add(REACH) as usize) {
                Some(last) => return Some(self.times(*last)),
                None if power.unsigned_abs() > 400 => return None,
                None if power < 0 => (self, power) = (self.times(POWERS_OF_TEN[0]), power + REACH),
                None => (self, power) = (self.times(POWERS_OF_TEN[2 * REACH as usize]), power - REACH),
            }
        }
    }

    /// The nearest `f32`, or else the nearest `f64`. `None` beside a tie, and outside the normal numbers.
    #[inline(always)]
    pub(crate) fn nearest(self, negative: bool, is_f32: bool) -> Option<f64> {
        let (kept, range) =
            if is_f32 { (f32::MANTISSA_DIGITS, -126..127) } else { (f64::MANTISSA_DIGITS, -1022..1023) };
        let ([high, low], half) = (self.bits, 1_u64 << (63 - kept));
        let (low, carry) = low.overflowing_add(DOUBT);
        let is_near_a_tie = high.wrapping_add(carry.into()) & (2 * half - 1) == half && low <= 2 * DOUBT;
        if is_near_a_tie || !range.contains(&self.exponent) {
            return None;
        }
        // The leading bit of the significand, and any carry out of it, add to the exponent.
        let significand = (((high >> (63 - kept)) + 1) >> 1) << (f64::MANTISSA_DIGITS - kept);
        Some(f64::from_bits((u64::from(negative) << 63) + (((self.exponent + 1022) as u64) << 52) + significand))
    }
}
