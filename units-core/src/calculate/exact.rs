//! The value of an integer formula. Every size here is a constant, so each step is left with the narrowest arithmetic
//! that holds it.

use super::size::{Change, Joint, Size};
use crate::data::conversion::Conversion;
use crate::exact::{Fraction, Rounding, Whole};
use crate::number::ConversionError;

/// A division by zero leaves a denominator of zero, which every later step keeps.
#[derive(Clone, Copy)]
pub(super) struct Exact {
    pub(super) negative: bool,
    pub(super) numerator: u128,
    pub(super) denominator: u128,
    has_overflowed: bool,
}

/// `$body`, with the variables cut to the narrowest type that holds `$largest`.
macro_rules! narrowed {
    ($largest:expr, [$($variable:ident),+] $body:expr) => {
        if $largest <= u32::MAX as u128 {
            $(let $variable = $variable as u32;)+
            $body as u128
        } else if $largest <= u64::MAX as u128 {
            $(let $variable = $variable as u64;)+
            $body as u128
        } else {
            $body
        }
    };
}

impl Exact {
    #[inline(always)]
    pub(super) const fn whole(negative: bool, magnitude: u128) -> Self {
        Self { negative, numerator: magnitude, denominator: 1, has_overflowed: false }
    }

    #[inline(always)]
    const fn product(&mut self, a: u128, b: u128, largest: u128) -> u128 {
        self.has_overflowed |= largest == u128::MAX && a.checked_mul(b).is_none();
        narrowed!(largest, [a, b] a.wrapping_mul(b))
    }

    #[inline(always)]
    pub(super) const fn times(mut self, other: Self, size: Size) -> Self {
        self.has_overflowed |= other.has_overflowed;
        self.negative ^= other.negative;
        self.numerator = self.product(self.numerator, other.numerator, size.numerator);
        self.denominator = self.product(self.denominator, other.denominator, size.denominator);
        self
    }

    #[inline(always)]
    pub(super) const fn inverse(self) -> Self {
        let denominator = if self.denominator == 0 { 0 } else { self.numerator };
        Self { numerator: self.denominator, denominator, ..self }
    }

    #[inline(always)]
    pub(super) const fn power(self, power: i32, size: Size) -> Self {
        let base = if power < 0 { self.inverse() } else { self };
        let mut result = Self { negative: false, numerator: 1, denominator: (self.denominator != 0) as u128, ..self };
        let mut count = power.unsigned_abs();
        if count > 0 {
            result = base;
        }
        while count > 1 {
            (result, count) = (result.times(base, size), count - 1);
        }
        result
    }

    #[inline(always)]
    pub(super) const fn plus(mut self, other: Self, Joint { weights, size }: Joint) -> Self {
        self.has_overflowed |= other.has_overflowed;
        let left = self.product(self.numerator, other.denominator, size.numerator);
        let right = self.product(other.numerator, self.denominator, size.numerator);
        let (left, right) =
            (self.product(left, weights.0, size.numerator), self.product(right, weights.1, size.numerator));
        self.denominator = self.product(self.denominator, other.denominator, size.denominator);
        if self.negative == other.negative {
            self.has_overflowed |= size.numerator == u128::MAX && left.checked_add(right).is_none();
            self.numerator = narrowed!(size.numerator, [left, right] left.wrapping_add(right));
        } else {
            self.negative ^= narrowed!(size.numerator, [left, right](left < right) as u128) == 1;
            self.numerator = narrowed!(size.numerator, [left, right] left.abs_diff(right));
        }
        self
    }

    #[inline(always)]
    pub(super) const fn changed_by(self, change: Change) -> Self {
        match change.offset {
            Some((negative, joint)) => self.plus(Self::whole(negative, 1), joint),
            None => self,
        }
    }

    /// The sign and the magnitude in another unit. With no rounding it must be whole.
    #[inline(always)]
    pub(super) const fn finished(
        self,
        size: Size,
        (change, conversion): (Change, &Conversion),
        rounding: Option<Rounding>,
    ) -> Result<(bool, u128), ConversionError> {
        let (Some(own_factor), false) = (size.factor, self.has_overflowed) else {
            return Err(ConversionError::TooLarge);
        };
        if self.denominator == 0 {
            return Err(ConversionError::DivisionByZero);
        }
        if let Some((above, below)) = change.size.factor {
            let numerator = above.saturating_mul(change.size.numerator);
            let largest = Size { numerator, denominator: below.saturating_mul(change.size.denominator), factor: None };
            let factor = Self { denominator: below, ..Self::whole(false, above) };
            let value = self.changed_by(change).times(factor, largest);
            if !value.has_overflowed {
                return value.rounded(largest.numerator.saturating_add(largest.denominator), rounding);
            }
        }
        self.finished_widely(own_factor, conversion, rounding)
    }

    /// `largest` holds the sum of the two terms.
    #[inline(always)]
    const fn rounded(self, largest: u128, rounding: Option<Rounding>) -> Result<(bool, u128), ConversionError> {
        let Self { negative, numerator, denominator, .. } = self;
        if denominator == 0 {
            return Err(ConversionError::DivisionByZero);
        }
        let bias = match (rounding, negative) {
            _ if largest == u128::MAX => return rounded(Whole::quotient(negative, numerator, denominator), rounding),
            (None, _) if narrowed!(largest, [numerator, denominator] numerator.wrapping_rem(denominator)) != 0 => {
                return Err(ConversionError::NotWhole);
            }
            (Some(Rounding::Nearest), _) => denominator / 2,
            (Some(Rounding::Floor), true) | (Some(Rounding::Ceil), false) => denominator - 1,
            _ => 0,
        };
        Ok((
            negative,
            narrowed!(largest, [numerator, bias, denominator] numerator.wrapping_add(bias).wrapping_div(denominator)),
        ))
    }

    /// For a factor that is irrational, or that takes a term past 128 bits.
    const fn finished_widely(
        self,
        (above, below): (u128, u128),
        conversion: &Conversion,
        rounding: Option<Rounding>,
    ) -> Result<(bool, u128), ConversionError> {
        let value =
            Fraction::new(self.negative, self.numerator, self.denominator).times(&Fraction::new(false, above, below));
        match conversion.exact.apply(&value).whole() {
            Some(whole) => rounded(whole, rounding),
            None => Err(ConversionError::OutOfRange),
        }
    }
}

#[inline]
const fn rounded(whole: Whole, rounding: Option<Rounding>) -> Result<(bool, u128), ConversionError> {
    let magnitude = match rounding {
        Some(rounding) => whole.rounded(rounding),
        None if whole.rest.is_some() => return Err(ConversionError::NotWhole),
        None => Some(whole.magnitude),
    };
    match magnitude {
        Some(magnitude) => Ok((whole.negative, magnitude)),
        None => Err(ConversionError::OutOfRange),
    }
}
