//! The twelve primitive integers. Nothing here loses a digit or wraps.

use core::cmp::Ordering;

use num_traits::{CheckedNeg, CheckedRem, PrimInt, SaturatingMul};

use super::{
    Conversion, ConversionError, Domain, ExactNumber, FromExact, Number, Round, Rounding, Signed, Unsigned, or_panic,
    stand_ins,
};
use crate::exact::{Fraction, Short, Whole};
use crate::number::primitive::IsPrimitive;
use crate::number::route::Route;

/// One of the twelve primitive integers. Their measures have checked and saturating arithmetic.
pub trait Integer: Round + PrimInt + CheckedNeg + CheckedRem + SaturatingMul + sealed::Sealed {
    /// Whether it is negative, and its magnitude.
    #[doc(hidden)]
    fn parts(self) -> (bool, u128);
    #[doc(hidden)]
    fn from_parts(negative: bool, magnitude: u128) -> Option<Self>;
    /// In two's complement.
    #[doc(hidden)]
    fn low_bits(self) -> u128;
    #[doc(hidden)]
    fn from_low_bits(bits: u128) -> Self;
}

mod sealed {
    pub trait Sealed {}
}

#[inline]
fn exactly<T: Integer>(whole: Whole) -> Result<T, ConversionError> {
    let result = T::from_parts(whole.negative, whole.magnitude).ok_or(ConversionError::OutOfRange)?;
    if whole.rest.is_some() { Err(ConversionError::NotWhole) } else { Ok(result) }
}

#[inline]
fn apply<T: Integer>(value: T, conversion: &Conversion) -> Result<Whole, ConversionError> {
    let (negative, magnitude) = value.parts();
    conversion.apply_to_integer(negative, magnitude).ok_or_else(|| {
        conversion.try_exactly(&Fraction::of_integer(value)).err().unwrap_or(ConversionError::OutOfRange)
    })
}

impl ExactNumber {
    #[inline]
    pub(crate) fn of_integer(value: impl Integer) -> Self {
        let (negative, size) = value.parts();
        match size.try_into() {
            Ok(digits) => Self::of_short(Short { negative, digits, power: 0 }),
            Err(_) => Fraction::of_integer(value).into(),
        }
    }
}

impl Fraction {
    pub(crate) fn of_integer(value: impl Integer) -> Self {
        let (negative, magnitude) = value.parts();
        Self::new(negative, magnitude, 1)
    }
}

#[inline]
fn compare<T: Integer>(left: T, conversion: &Conversion, right: T) -> Ordering {
    let cross_multiplied = || {
        let (multiplier, addend, divisor) = conversion.as_integers()?;
        let left = left.to_i128()?.checked_mul(multiplier.try_into().ok()?)?.checked_add(addend)?;
        Some(left.cmp(&right.to_i128()?.checked_mul(divisor.try_into().ok()?)?))
    };
    let (negative, magnitude) = left.parts();
    cross_multiplied()
        .or_else(|| Some(conversion.estimate(negative, magnitude)?.compare(right.parts())))
        .unwrap_or_else(|| conversion.compare_exactly(&Fraction::of_integer(left), &Fraction::of_integer(right)))
}

/// The factor of a conversion that is one multiplication, or zero.
const fn whole_factor(conversion: &Conversion, largest: u128) -> u128 {
    match conversion.as_integers() {
        Some((factor, 0, 1)) if factor <= largest => factor,
        _ => 0,
    }
}

macro_rules! integers {
    ($abilities:ident: $($integer:ident)+) => {$(
        impl sealed::Sealed for $integer {}

        impl Integer for $integer {
            #[inline]
            fn parts(self) -> (bool, u128) {
                (self.cmp(&0).is_lt(), self.abs_diff(0) as u128)
            }

            #[inline]
            fn from_parts(negative: bool, magnitude: u128) -> Option<Self> {
                if negative { 0_i128.checked_sub_unsigned(magnitude)?.try_into().ok() } else { magnitude.try_into().ok() }
            }

            #[inline(always)]
            fn low_bits(self) -> u128 {
                self as u128
            }

            #[inline(always)]
            fn from_low_bits(bits: u128) -> Self {
                bits as Self
            }
        }

        impl Number for $integer {
            type Abilities = $abilities;
            const DOMAIN: Domain = Domain::Integers { name: stringify!($integer), largest: Self::MAX as u128 };
            const __PRIMITIVE: Option<IsPrimitive<Self>> = IsPrimitive::PROOF;

            #[inline]
            #[track_caller]
            fn converted(self, conversion: &Conversion) -> Self {
                or_panic(self.try_converted(conversion))
            }

            #[inline(always)]
            fn converted_by<R: Route>(self) -> Self {
                match const { whole_factor(R::CONVERSION, Self::MAX as u128) as Self } {
                    0 => self.converted(R::CONVERSION),
                    factor => or_panic(self.checked_mul(factor).ok_or(ConversionError::OutOfRange)),
                }
            }

            #[inline]
            fn try_converted(self, conversion: &Conversion) -> Result<Self, ConversionError> {
                exactly(apply(self, conversion)?)
            }

            fn exactly(self) -> Option<ExactNumber> {
                Some(ExactNumber::of_integer(self))
            }

            fn from_exactly(number: &ExactNumber) -> Result<Self, ConversionError> {
                Self::from_exact(number)
            }

            #[inline(always)]
            fn widened(self) -> Option<i128> {
                self.try_into().ok()
            }

            #[inline(always)]
            fn narrowed(wide: i128) -> Option<Self> {
                wide.try_into().ok()
            }

            #[inline]
            fn aligned_by<R: Route>(self, other: Self) -> (Self, Self) {
                stand_ins(compare(self, R::CONVERSION, other), Self::from)
            }
        }

        impl Round for $integer {
            #[inline]
            fn rounded(self, _: Rounding) -> Self {
                self
            }

            #[inline]
            fn converted_and_rounded(self, conversion: &Conversion, rounding: Rounding) -> Result<Self, ConversionError> {
                round(apply(self, conversion)?, rounding)
            }
        }

        impl FromExact for $integer {
            #[inline]
            fn from_exact(number: &ExactNumber) -> Result<Self, ConversionError> {
                exactly(number.whole()?)
            }
        }
    )+};
}

#[inline]
pub(super) fn round<T: Integer>(whole: Whole, rounding: Rounding) -> Result<T, ConversionError> {
    whole
        .rounded(rounding)
        .and_then(|magnitude| T::from_parts(whole.negative, magnitude))
        .ok_or(ConversionError::OutOfRange)
}

integers!(Signed: i8 i16 i32 i64 i128 isize);
integers!(Unsigned: u8 u16 u32 u64 u128 usize);
