//! A decimal whose digits fit 64 bits, as nearly every number that is written or printed does.

use super::Fraction;

/// `digits × 10^power`
#[derive(Clone, Copy, Debug)]
pub(crate) struct Short {
    pub(crate) negative: bool,
    pub(crate) digits: u64,
    pub(crate) power: i32,
}

/// `None` past 64 bits.
#[inline]
pub(crate) fn power_of_ten(exponent: u32) -> Option<u64> {
    const POWERS: [u64; 20] = {
        let (mut powers, mut index) = ([1; 20], 1);
        while index < powers.len() {
            (powers[index], index) = (powers[index - 1] * 10, index + 1);
        }
        powers
    };
    POWERS.get(exponent as usize).copied()
}

impl Short {
    pub(crate) fn fraction(self) -> Fraction {
        Fraction::new(self.negative, self.digits.into(), 1).times_power_of_ten(self.power)
    }

    /// Its size as a numerator and a denominator, if both fit.
    #[inline]
    pub(crate) fn ratio(self) -> Option<(u64, u64)> {
        let tens = power_of_ten(self.power.unsigned_abs())?;
        Some(if self.power < 0 { (self.digits, tens) } else { (self.digits.checked_mul(tens)?, 1) })
    }

    #[inline]
    pub(crate) fn decimals(self) -> u8 {
        self.power.saturating_neg().clamp(0, u8::MAX.into()) as u8
    }
}
