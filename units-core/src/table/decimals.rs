//! From the digits of a cell to the nearest float in another unit, with one multiplication.
//!
//! For each power of ten, the first 64 bits of the factor are worked out once. Their product with the digits is short of
//! the exact value by less than a few of its last bits. So it rounds as that value does, unless it lies just below the
//! middle of two floats. Then it gives no answer, and the exact reader does the work.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use crate::data::conversion::Conversion;
use crate::exact::Fraction;
use crate::number::Number;
use crate::text::read::Short;

const POWERS: RangeInclusive<i32> = -24..=12;
/// Each of the two factors and their product is cut to 64 bits, and the product may then be doubled.
const GREATEST_ERROR: u64 = 8;

#[derive(Clone)]
pub(super) struct Decimals {
    /// The multiplier and the addend of a conversion that has an offset. They are applied exactly, before the factor.
    offset: Option<(i64, i64)>,
    /// `bits × 2^exponent` for each of the `POWERS`.
    factors: Vec<(u64, i32)>,
}

impl Decimals {
    /// `None` for a conversion that has a logarithm, or an offset that is no small fraction.
    pub(super) fn new(conversion: &Conversion) -> Option<Self> {
        let (offset, factor) = if conversion.is_straight() && conversion.exact.offset.is_zero() {
            (None, conversion.exact.factor)
        } else {
            let (multiplier, addend, divisor) = conversion.as_integers()?;
            (Some((multiplier.try_into().ok()?, addend.try_into().ok()?)), Fraction::new(false, 1, divisor))
        };
        let first_bits = |power| {
            let (bits, exponent) = factor.times_power_of_ten(power).leading_bits();
            let excess = 64 - bits.leading_zeros();
            Some(((bits >> excess) as u64, i32::try_from(exponent).ok()?.checked_add_unsigned(excess)?))
        };
        Some(Self { offset, factors: POWERS.map(first_bits).collect::<Option<_>>()? })
    }

    /// The digits of `number` times ten to `power`, converted. `T` is `f64` or `f32`.
    #[inline]
    pub(super) fn nearest<T: Number>(&self, number: Short, power: i32) -> Option<T> {
        let &(factor, exponent) = self.factors.get(usize::try_from(power - POWERS.start()).ok()?)?;
        let (negative, digits, scale) = match self.offset {
            None => (number.negative, number.digits, 0),
            Some((multiplier, addend)) => {
                let addend = i128::from(addend) * i128::from(10_i64.checked_pow(u32::try_from(-power).ok()?)?);
                let product = i128::from(number.digits) * i128::from(multiplier);
                let sum = addend.checked_add(if number.negative { -product } else { product })?;
                let excess = 64_u32.saturating_sub(sum.unsigned_abs().leading_zeros());
                (sum < 0, (sum.unsigned_abs() >> excess) as u64, excess as i32)
            }
        };
        if digits == 0 {
            return T::__of_float(if negative { -0.0 } else { 0.0 });
        }
        let product = ((u128::from(digits << digits.leading_zeros()) * u128::from(factor)) >> 64) as u64;
        let top = exponent + scale + 127 - (digits.leading_zeros() + product.leading_zeros()) as i32;
        let (kept, range) = if size_of::<T>() == size_of::<f32>() { (24, -126..127) } else { (53, -1022..1023) };
        let (bits, half) = (product << product.leading_zeros(), 1 << (63 - kept));
        let rest = bits & (2 * half - 1);
        if (half - GREATEST_ERROR..=half).contains(&rest) || !range.contains(&top) {
            return None;
        }
        // The leading bit of the significand, and any carry out of it, add to the exponent.
        let significand = ((bits >> (64 - kept)) + u64::from(rest > half)) << (53 - kept);
        T::__of_float(f64::from_bits((u64::from(negative) << 63) + (((top + 1022) as u64) << 52) + significand))
    }
}
