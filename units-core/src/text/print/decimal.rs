//! A number as its decimal digits, which are rounded, moved and split with no further error.

use core::cmp::Ordering;
use core::fmt::{self, Display, Formatter, Write};

use crate::exact::{Short, divided, power_of_ten};
use crate::number::ExactNumber;

/// `digits × 10^power`
#[derive(Clone, Copy)]
pub(crate) struct Decimal {
    pub(crate) negative: bool,
    pub(super) digits: u128,
    pub(super) power: i32,
}

impl From<Short> for Decimal {
    #[inline]
    fn from(Short { negative, digits, power }: Short) -> Self {
        Self { negative, digits: digits.into(), power }
    }
}

#[inline]
fn tens(exponent: u32) -> Option<u128> {
    power_of_ten(exponent).map(u128::from).or_else(|| 10_u128.checked_pow(exponent))
}

impl Decimal {
    pub(super) const ZERO: Self = Self { negative: false, digits: 0, power: 0 };

    /// `None` if its decimals have no end, or pass 128 bits.
    #[cfg(feature = "alloc")]
    pub(crate) fn new(number: &ExactNumber) -> Option<Self> {
        use crate::exact::gcd;
        use crate::number::Value;

        let (negative, (numerator, denominator)) = match number.value {
            Value::Small { negative, numerator, denominator } => {
                let shared = gcd(numerator, denominator);
                (negative, ((numerator / shared).into(), (denominator / shared).into()))
            }
            _ => number.fraction().ok().and_then(|fraction| Some((fraction.negative, fraction.lowest_terms()?)))?,
        };
        let mut steps = (0..).map_while(|decimals| Some((decimals, divided(tens(decimals)?, denominator))));
        let (decimals, (factor, _)) = steps.find(|(_, (_, rest))| *rest == 0)?;
        let digits = numerator.checked_mul(factor)?;
        Some(Self { negative: negative && digits > 0, digits, power: -(decimals as i32) })
    }

    /// `None` out of range, and past 64 bits of digits.
    pub(super) fn to_f64(self) -> Option<f64> {
        let short = Short { negative: self.negative, digits: self.digits.try_into().ok()?, power: self.power };
        ExactNumber::of_short(short).to_f64().ok()
    }

    /// The power of ten of its first digit. That of zero is zero.
    #[inline]
    pub(super) fn leading_power(self) -> i32 {
        let length = u64::try_from(self.digits).map_or_else(|_| self.digits.checked_ilog10(), u64::checked_ilog10);
        length.map_or(0, |length| self.power + length as i32)
    }

    /// With no digit below `10^power`. At a tie, `side` says how the size of the number itself compares with these
    /// digits. A true tie goes to the even digit, as that of a float does.
    #[inline]
    pub(super) fn rounded_at(self, power: i32, side: impl FnOnce() -> Ordering) -> Self {
        let Ok(dropped @ 1..) = u32::try_from(power - self.power) else { return self };
        let Some(step) = tens(dropped) else { return Self { power, ..Self::ZERO } };
        let (kept, rest) = divided(self.digits, step);
        let order = rest.cmp(&(step / 2)).then_with(side);
        let digits = kept + u128::from(order.is_gt() || (order.is_eq() && kept % 2 == 1));
        Self { negative: self.negative && digits > 0, digits, power }
    }

    #[inline]
    pub(super) fn with_decimals(self, most: Option<usize>, side: impl FnOnce() -> Ordering) -> Self {
        most.map_or(self, |most| self.rounded_at(-(most.min(1 << 20) as i32), side))
    }

    /// How many whole times its size holds `count`, and the size of the rest. `None` if the first passes 128 bits.
    pub(super) fn split(self, count: u128) -> Option<(Self, Self)> {
        let (digits, power) = match self.power {
            1.. => (self.digits.checked_mul(tens(self.power as u32)?)?, 0),
            _ => (self.digits, self.power),
        };
        let step = tens(power.unsigned_abs()).and_then(|tens| tens.checked_mul(count));
        let (whole, digits) = step.map_or((0, digits), |step| divided(digits, step));
        Some((Self { digits: whole, ..Self::ZERO }, Self { negative: false, digits, power }))
    }

    /// Writes it with so many decimals, or else with those that it needs. It must have no more.
    pub(super) fn write(self, decimals: Option<usize>, has_plus: bool, f: &mut Formatter<'_>) -> fmt::Result {
        let mut buffer = itoa::Buffer::new();
        let text = match u64::try_from(self.digits) {
            Ok(digits) => buffer.format(digits),
            Err(_) => buffer.format(self.digits),
        };
        let power = if self.digits == 0 { 0 } else { self.power };
        let own_decimals = power.min(0).unsigned_abs() as usize;
        let (whole, fraction) = text.split_at(text.len().saturating_sub(own_decimals));
        let leading_zeros = own_decimals - fraction.len();
        let fraction = fraction.trim_end_matches('0');
        if self.negative || has_plus {
            f.write_char(if self.negative { '-' } else { '+' })?;
        }
        f.write_str(if whole.is_empty() { "0" } else { whole })?;
        write_zeros(power.max(0) as usize, f)?;
        let needed = leading_zeros + fraction.len();
        if decimals.unwrap_or(needed) > 0 {
            f.write_char('.')?;
            write_zeros(leading_zeros, f)?;
            f.write_str(fraction)?;
            write_zeros(decimals.unwrap_or(0).saturating_sub(needed), f)?;
        }
        Ok(())
    }
}

fn write_zeros(count: usize, f: &mut Formatter<'_>) -> fmt::Result {
    (0..count).try_for_each(|_| f.write_char('0'))
}

impl Display for Decimal {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.with_decimals(f.precision(), || Ordering::Equal).write(f.precision(), f.sign_plus(), f)
    }
}
