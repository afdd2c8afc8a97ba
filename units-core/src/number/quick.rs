//! A conversion of short decimals in a few multiplications.
//!
//! Its answer is that of the exact arithmetic. Where it cannot be sure of that, it gives none.

use super::{Conversion, ExactNumber, FromExact, Value, is_f32};
use crate::exact::{Approximate, Fraction, Short, attempt, power_of_ten};

#[derive(Clone, Copy, Debug)]
pub(crate) struct QuickMap {
    /// With an offset it is one over the divisor, since the multiplier and the addend are then applied exactly.
    factor: Approximate,
    /// Of `(x × multiplier + addend) / divisor`. The divisor is zero where the terms do not fit.
    multiplier: u64,
    addend: i64,
    divisor: u64,
}

impl QuickMap {
    pub(crate) const IDENTITY: Self = Self { factor: Approximate::ONE, multiplier: 1, addend: 0, divisor: 1 };

    /// `None` for a conversion that has a logarithm, or an offset that is no small fraction.
    pub(crate) const fn new(conversion: &Conversion) -> Option<Self> {
        let (multiplier, addend, divisor) = match conversion.as_integers() {
            Some((above, added, below)) if (above | added.unsigned_abs() | below) >> 63 == 0 => {
                (above as u64, added as i64, below as u64)
            }
            _ if conversion.is_straight() && conversion.exact.offset.is_zero() => (0, 0, 0),
            _ => return None,
        };
        let factor = if addend == 0 { conversion.exact.factor } else { Fraction::new(false, 1, divisor as u128) };
        Some(Self { factor: attempt!(Approximate::of(&factor)), multiplier, addend, divisor })
    }

    #[inline(always)]
    pub(crate) fn apply<T: FromExact>(&self, number: Short) -> Option<T> {
        match T::__of_float(0.0) {
            Some(_) => T::__of_float(self.nearest(number, is_f32::<T>())?),
            None => T::from_exact(&self.exactly(number)?).ok(),
        }
    }

    /// The nearest `f32`, or else the nearest `f64`.
    #[inline(always)]
    pub(crate) fn nearest(&self, number: Short, is_f32: bool) -> Option<f64> {
        if let Some(float) = self.by_one_division(number, is_f32) {
            return Some(float);
        }
        let (negative, size, power) = match self.addend {
            0 => (number.negative, number.digits.into(), number.power),
            _ => self.numerator(number).map(|sum| (sum < 0, sum.unsigned_abs(), number.power.min(0)))?,
        };
        // The digits come last, so that the other product need not wait for them.
        let factor = self.factor.times_power_of_ten(power)?;
        match size {
            0 => Some(if negative { -0.0 } else { 0.0 }),
            _ => factor.times(Approximate::of_whole(size)).nearest(negative, is_f32),
        }
    }

    #[inline(always)]
    fn by_one_division(&self, number: Short, is_f32: bool) -> Option<f64> {
        let below = power_of_ten(number.power.wrapping_neg() as u32)?.checked_mul(self.divisor)?;
        let above = number.digits.checked_mul(self.multiplier).filter(|_| self.addend == 0 && below > 0)?;
        exact_quotient(number.negative, above, below, is_f32)
    }

    /// `None` unless the terms of the result fit 64 bits.
    #[inline(always)]
    pub(crate) fn exactly(&self, number: Short) -> Option<ExactNumber> {
        let denominator = number.ratio()?.1.checked_mul(self.divisor).filter(|denominator| *denominator > 0)?;
        let sum = self.numerator(number)?;
        let negative = sum < 0 || (number.negative && self.addend == 0);
        let value = Value::Small { negative, numerator: sum.unsigned_abs().try_into().ok()?, denominator };
        Some(ExactNumber { value, decimals: number.decimals() })
    }

    /// The result, times the divisor and the number's denominator.
    #[inline(always)]
    fn numerator(&self, number: Short) -> Option<i128> {
        let (above, below) = number.ratio()?;
        let product = i128::from(above) * i128::from(self.multiplier);
        (i128::from(self.addend) * i128::from(below)).checked_add(if number.negative { -product } else { product })
    }
}

/// Where both terms are exact as floats, their division rounds once. Rounding that again to `f32` is harmless.
#[inline(always)]
pub(super) fn exact_quotient(negative: bool, above: u64, below: u64, is_f32: bool) -> Option<f64> {
    let digits = if is_f32 { f32::MANTISSA_DIGITS } else { f64::MANTISSA_DIGITS };
    let size = ((above | below) >> digits == 0).then(|| above as i64 as f64 / below as i64 as f64)?;
    Some(if negative { -size } else { size })
}
