//! The `f64` that the forms for people print, as decimal digits.

use core::cmp::Ordering;
use core::fmt::{self, Display, Formatter};

use num_traits::ToPrimitive;

use super::decimal::Decimal;
use crate::exact::{Fraction, Short};
use crate::number::{ExactNumber, Number, is_f32};
use crate::text::written::digits_of;

/// A number, with the digits that it prints as. So `0.1_f32` gains none.
#[derive(Clone, Copy)]
pub(crate) struct Approximation {
    pub(crate) float: f64,
    /// `None` unless it is finite.
    pub(crate) digits: Option<Short>,
    pub(crate) is_f32: bool,
    /// How the size of a number that is no float compares with the digits.
    side: Option<Ordering>,
}

fn compare_sizes(own: Fraction, other: Fraction) -> Ordering {
    own.abs().compare(&other.abs())
}

impl Approximation {
    #[inline(always)]
    pub(crate) fn new<T: Number + ToPrimitive>(number: T) -> Self {
        let float = number.to_f64().unwrap_or(f64::NAN);
        if let Some(whole) = number.widened().filter(|whole| whole.unsigned_abs() >> f64::MANTISSA_DIGITS == 0) {
            let digits = Short { negative: whole < 0, digits: whole.unsigned_abs() as u64, power: 0 };
            return Self { float, digits: Some(digits), is_f32: false, side: Some(Ordering::Equal) };
        }
        let digits = if is_f32::<T>() { digits_of(float as f32) } else { digits_of(float) };
        let side = number.exactly().and_then(|exact| Some(compare_sizes(exact.fraction().ok()?, digits?.fraction())));
        Self { float, digits, is_f32: is_f32::<T>(), side }
    }

    pub(crate) fn exact(&self) -> ExactNumber {
        self.digits.map_or_else(|| ExactNumber::from_f64(self.float), ExactNumber::of_short)
    }

    /// The `f64` that prints with its digits.
    pub(crate) fn as_printed(&self) -> f64 {
        if self.is_f32 { self.exact().to_f64().unwrap_or(self.float) } else { self.float }
    }

    /// How the size of the number itself compares with its digits. That settles a tie.
    pub(super) fn side(&self) -> Ordering {
        let of_float = || Some(compare_sizes(Fraction::of_float(self.float)?, self.digits?.fraction()));
        self.side.or_else(of_float).unwrap_or(Ordering::Equal)
    }

    /// The result of a conversion of this number, in the fewest digits that still convert `back` to it. More would be noise.
    pub(crate) fn converted_to(&self, total: f64, back: impl Fn(Short) -> Option<f64>) -> Self {
        let (plain, mut shortest) = (Self::new(total), None);
        let Some(all) = plain.digits.map(Decimal::from) else { return plain };
        // Ten digits tell any `f32`, so more need not be tried.
        let mut power = (all.power + 1).max(if self.is_f32 { all.leading_power() - 9 } else { i32::MIN });
        while power <= all.leading_power() && all.digits > 0 {
            let Decimal { negative, digits, .. } = all.rounded_at(power, || Ordering::Equal);
            let fewer = Short { negative, digits: digits as u64, power };
            if !back(fewer)
                .is_some_and(|back| if self.is_f32 { back as f32 == self.float as f32 } else { back == self.float })
            {
                break;
            }
            (shortest, power) = (Some(fewer), power + 1);
        }
        let with_digits =
            |digits| Some(Self { float: ExactNumber::of_short(digits).to_f64().ok()?, digits: Some(digits), ..plain });
        shortest.and_then(with_digits).unwrap_or(plain)
    }
}

impl Display for Approximation {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Some(digits) = self.digits else { return self.float.fmt(f) };
        Decimal::from(digits).with_decimals(f.precision(), || self.side()).write(f.precision(), f.sign_plus(), f)
    }
}
