//! A number with every one of its digits, for the types that hold more than an `f64` does.

use alloc::format;
use core::fmt::{self, Display, Formatter};

use crate::number::ExactNumber;

/// `digits / 10^decimals`
#[derive(Clone, Copy)]
pub(crate) struct Decimal {
    pub(super) negative: bool,
    digits: u128,
    decimals: u32,
}

impl Decimal {
    /// `None` if its decimals have no end, or pass 128 bits.
    pub(super) fn new(number: &ExactNumber) -> Option<Self> {
        let fraction = number.fraction().ok()?;
        let (numerator, denominator) = fraction.lowest_terms()?;
        let decimals = (0..=u128::MAX.ilog10()).find(|decimals| 10_u128.pow(*decimals) % denominator == 0)?;
        let digits = numerator.checked_mul(10_u128.pow(decimals) / denominator)?;
        Some(Self { negative: fraction.negative && digits > 0, digits, decimals })
    }

    /// With at most so many decimals. A tie goes to the even digit, as that of a float does.
    pub(super) fn rounded(self, most: Option<usize>) -> Self {
        let Some(decimals) = most.filter(|most| *most < self.decimals as usize).map(|most| most as u32) else {
            return self;
        };
        let step = 10_u128.pow(self.decimals - decimals);
        let (kept, rest) = (self.digits / step, self.digits % step);
        let digits = kept + u128::from(rest > step / 2 || (rest == step / 2 && kept % 2 == 1));
        Self { negative: self.negative && digits > 0, digits, decimals }
    }

    /// How many whole times its size holds `count`, and the size of the rest.
    pub(super) fn split(self, count: u128) -> (u128, Self) {
        let (whole, digits) = match 10_u128.pow(self.decimals).checked_mul(count) {
            Some(step) => (self.digits / step, self.digits % step),
            None => (0, self.digits),
        };
        (whole, Self { negative: false, digits, ..self })
    }
}

impl Display for Decimal {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { negative, digits, decimals } = self.rounded(f.precision());
        let sign = if negative {
            "-"
        } else if f.sign_plus() {
            "+"
        } else {
            ""
        };
        let text = format!("{digits:0width$}", width = decimals as usize + 1);
        let (whole, decimals) = text.split_at(text.len() - decimals as usize);
        match f.precision().unwrap_or(decimals.len()) {
            0 => write!(f, "{sign}{whole}"),
            width => write!(f, "{sign}{whole}.{decimals:0<width$}"),
        }
    }
}
