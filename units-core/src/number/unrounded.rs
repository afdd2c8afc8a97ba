//! A number that has not been rounded yet.

use super::quick::exact_quotient;
use super::{Conversion, ConversionError, Number, QuickMap};
use crate::data::conversion::Affine;
use crate::exact::{Fraction, Rounded, Short, Whole};

/// A number that text can be read into. It gives its measures `FromStr` and, with serde, `Deserialize`.
pub trait FromExact: Number {
    /// Takes the exact number, already in the measure's unit.
    ///
    /// # Errors
    ///
    /// If the type cannot hold it.
    fn from_exact(number: &ExactNumber) -> Result<Self, ConversionError>;

    /// For a type that does not print as a plain number, such as `1+2i`: reads that form from the start of
    /// `text`, and returns the rest too.
    fn read_own_form(text: &str) -> Option<(Self, &str)> {
        let _ = text;
        None
    }
}

/// A number read from text and converted exactly, before it is rounded to a type.
#[derive(Clone, Copy, Debug)]
pub struct ExactNumber {
    pub(crate) value: Value,
    /// How many digits were written after the decimal mark, for types that remember.
    pub(crate) decimals: u8,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Value {
    /// As it was written, which is the common case.
    Decimal(Short),
    /// The same after a conversion that needed no wide arithmetic.
    Small {
        negative: bool,
        numerator: u64,
        denominator: u64,
    },
    Large(Fraction),
    Infinite {
        negative: bool,
    },
    NotANumber,
}

#[doc(hidden)]
impl From<Fraction> for ExactNumber {
    fn from(fraction: Fraction) -> Self {
        Self::new(Value::Large(fraction))
    }
}

impl ExactNumber {
    pub(crate) const fn new(value: Value) -> Self {
        Self { value, decimals: 0 }
    }

    #[inline]
    pub(crate) fn of_short(short: Short) -> Self {
        Self { value: Value::Decimal(short), decimals: short.decimals() }
    }

    /// The nearest `f32` or else `f64`, where that is quick to find. Firmware does without the table.
    #[inline]
    pub(super) fn quickly_rounded(&self, is_f32: bool) -> Option<f64> {
        match self.value {
            Value::Decimal(short) if cfg!(feature = "alloc") => QuickMap::IDENTITY.nearest(short, is_f32),
            Value::Small { negative, numerator, denominator } => {
                exact_quotient(negative, numerator, denominator, is_f32)
            }
            _ => None,
        }
    }

    pub(crate) fn from_f64(value: f64) -> Self {
        Self::new(match Fraction::of_float(value) {
            Some(fraction) => Value::Large(fraction),
            None if value.is_nan() => Value::NotANumber,
            None => Value::Infinite { negative: value < 0.0 },
        })
    }

    pub(crate) fn fraction(&self) -> Result<Fraction, ConversionError> {
        match self.value {
            Value::Small { negative, numerator, denominator } => {
                Ok(Fraction::new(negative, numerator.into(), denominator.into()))
            }
            Value::Decimal(short) => Ok(short.fraction()),
            Value::Large(fraction) => Ok(fraction),
            Value::Infinite { .. } => Err(ConversionError::OutOfRange),
            Value::NotANumber => Err(ConversionError::NotANumber),
        }
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn equals(&self, other: &Self) -> bool {
        // The floats are quick, and tell nearly all numbers apart.
        self.to_f64() == other.to_f64()
            && self.fraction().ok().zip(other.fraction().ok()).is_none_or(|(own, other)| own.compare(&other).is_eq())
    }

    pub(crate) fn negated_if(mut self, negate: bool) -> Self {
        match &mut self.value {
            Value::Decimal(Short { negative, .. })
            | Value::Small { negative, .. }
            | Value::Large(Fraction { negative, .. })
            | Value::Infinite { negative } => {
                *negative ^= negate;
            }
            Value::NotANumber => {}
        }
        self
    }

    /// One over it. Zero and infinity stand for each other.
    #[cfg(feature = "alloc")]
    pub(crate) fn inverse(self) -> Self {
        Self::new(match (self.value, self.fraction()) {
            (_, Ok(fraction)) if fraction.is_zero() => Value::Infinite { negative: fraction.negative },
            (_, Ok(fraction)) => Value::Large(fraction.inverse()),
            (Value::Infinite { negative }, _) => Value::Large(Fraction::ZERO.negated_if(negative)),
            _ => Value::NotANumber,
        })
    }

    pub(crate) fn mapped(self, map: &Affine) -> Self {
        self.fraction().map_or(self, |fraction| Self { value: Value::Large(map.apply(&fraction)), ..self })
    }

    pub(crate) fn converted(self, conversion: &Conversion) -> Result<Self, ConversionError> {
        if conversion.is_straight() {
            return Ok(self.mapped(&conversion.exact));
        }
        self.to_f64()?.try_converted(conversion).map(Self::from_f64)
    }

    pub(crate) fn whole(&self) -> Result<Whole, ConversionError> {
        match self.value {
            Value::Small { negative, numerator, denominator } => {
                Ok(Whole::quotient(negative, numerator.into(), denominator.into()))
            }
            _ => self.fraction()?.whole().ok_or(ConversionError::OutOfRange),
        }
    }

    /// The number in each float format, unless `pick` shows that rounding made it infinite or zero.
    pub(crate) fn rounded(&self, pick: fn(&Rounded) -> f64) -> Result<Rounded, ConversionError> {
        let special = |double: f64| Ok(Rounded { double, residual: 0.0, single: double as f32 });
        let fraction = match self.value {
            Value::Infinite { negative } => return special(if negative { f64::NEG_INFINITY } else { f64::INFINITY }),
            Value::NotANumber => return special(f64::NAN),
            _ => self.fraction()?,
        };
        let rounded = Rounded::new(&fraction);
        let is_lost = pick(&rounded).is_infinite() || (pick(&rounded) == 0.0 && !fraction.is_zero());
        if is_lost { Err(ConversionError::OutOfRange) } else { Ok(rounded) }
    }

    /// The nearest `f64`.
    ///
    /// # Errors
    ///
    /// If that is infinite or zero and the number is not.
    #[inline]
    pub fn to_f64(&self) -> Result<f64, ConversionError> {
        self.quickly_rounded(false)
            .map_or_else(|| self.rounded(|rounded| rounded.double).map(|rounded| rounded.double), Ok)
    }

    /// The numerator and the positive denominator, in lowest terms.
    ///
    /// # Errors
    ///
    /// If the number is not finite or not rational, or if a term does not fit.
    pub fn to_ratio(&self) -> Result<(i128, u128), ConversionError> {
        let fraction = self.fraction()?;
        fraction.whole().ok_or(ConversionError::OutOfRange)?;
        let (numerator, denominator) = fraction.lowest_terms().ok_or(ConversionError::Inexact)?;
        Ok((super::Integer::from_parts(fraction.negative, numerator).ok_or(ConversionError::OutOfRange)?, denominator))
    }
}
