//! `rust_decimal::Decimal`. A result is exact where 28 digits can hold it, and otherwise rounded once.

use rust_decimal::Decimal;
use rust_decimal::RoundingStrategy::MidpointNearestEven;

use super::integer::round;
use super::{
    Conversion, ConversionError, ExactNumber, FromExact, Number, Precision, Round, Rounding, Signed, or_panic,
    stand_ins,
};
use crate::exact::Fraction;
use crate::number::route::Route;

const MOST_DECIMALS: u32 = 28;

fn fraction(decimal: Decimal) -> Fraction {
    Fraction::of_integer(decimal.mantissa()).times_power_of_ten(-(decimal.scale() as i32))
}

fn with_decimals(value: &Fraction, decimals: u32, rounding: Rounding) -> Option<Decimal> {
    let whole = value.times_power_of_ten(decimals as i32).whole()?;
    Decimal::try_from_i128_with_scale(round(whole, rounding).ok()?, decimals).ok()
}

/// The nearest decimal. It keeps at least `least_decimals` places where they fit, so that 1.50 stays 1.50.
fn decimal(value: &Fraction, least_decimals: u32) -> Result<Decimal, ConversionError> {
    let finest = (0..=MOST_DECIMALS)
        .rev()
        .find_map(|decimals| with_decimals(value, decimals, Rounding::Nearest))
        .ok_or(ConversionError::OutOfRange)?;
    let mut shortest = finest.normalize();
    shortest.rescale(shortest.scale().max(least_decimals.min(finest.scale())));
    Ok(shortest)
}

/// The fallible forms report a number that rounds to nothing, as they do for floats.
fn not_lost(value: &Fraction, least_decimals: u32) -> Result<Decimal, ConversionError> {
    let nearest = decimal(value, least_decimals)?;
    if nearest.is_zero() && !value.is_zero() { Err(ConversionError::OutOfRange) } else { Ok(nearest) }
}

impl Number for Decimal {
    type Abilities = Signed;

    #[track_caller]
    fn converted(self, conversion: &Conversion) -> Self {
        if conversion.is_identity {
            return self;
        }
        or_panic(conversion.try_exactly(&fraction(self)).and_then(|value| decimal(&value, 0)))
    }

    fn try_converted(self, conversion: &Conversion) -> Result<Self, ConversionError> {
        if conversion.is_identity { Ok(self) } else { not_lost(&conversion.try_exactly(&fraction(self))?, 0) }
    }

    fn exactly(self) -> Option<ExactNumber> {
        Some(fraction(self).into())
    }

    fn from_exactly(number: &ExactNumber) -> Result<Self, ConversionError> {
        Self::from_exact(number)
    }

    fn aligned_by<R: Route>(self, other: Self) -> (Self, Self) {
        let order = R::CONVERSION.compare_exactly(&fraction(self), &fraction(other));
        stand_ins(order, |one| u8::from(one).into())
    }

    /// Ties go to the even digit, as a float's do.
    fn for_printing(self, precision: Precision) -> Self {
        let digits = self.mantissa().unsigned_abs().checked_ilog10().map_or(0, |power| power as usize + 1);
        match precision {
            Precision::Decimals(decimals) if decimals < self.scale() as usize => {
                self.round_dp_with_strategy(decimals as u32, MidpointNearestEven)
            }
            Precision::Significant(count) if count < digits => {
                self.round_sf_with_strategy(count as u32, MidpointNearestEven).unwrap_or(self)
            }
            _ => self,
        }
    }
}

impl Round for Decimal {
    fn rounded(self, rounding: Rounding) -> Self {
        or_panic(self.converted_and_rounded(&Conversion::IDENTITY, rounding))
    }

    fn converted_and_rounded(self, conversion: &Conversion, rounding: Rounding) -> Result<Self, ConversionError> {
        with_decimals(&conversion.try_exactly(&fraction(self))?, 0, rounding).ok_or(ConversionError::OutOfRange)
    }
}

impl FromExact for Decimal {
    fn from_exact(number: &ExactNumber) -> Result<Self, ConversionError> {
        not_lost(&number.fraction()?, number.decimals.into())
    }
}
