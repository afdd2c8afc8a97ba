//! The numbers of the crate `fixed`. A conversion is worked out on their bits, exactly, and rounded once.

use core::cmp::Ordering;

use fixed::traits::Fixed;
use fixed::types::extra::{LeEqU8, LeEqU16, LeEqU32, LeEqU64, LeEqU128};
use fixed::{FixedI8, FixedI16, FixedI32, FixedI64, FixedI128, FixedU8, FixedU16, FixedU32, FixedU64, FixedU128};

use super::integer::round;
use super::route::Route;
use super::{
    Conversion, ConversionError, Domain, ExactNumber, FromExact, Integer, Number, Round, Rounding, Signed, Unsigned,
    or_panic, stand_ins,
};
use crate::data::conversion::Integral;
use crate::exact::{Fraction, Whole};

fn times_power_of_two(value: Fraction, power: i64) -> Fraction {
    Fraction { numerator: value.numerator.shifted(power), ..value }
}

fn fraction<F: Fixed<Bits: Integer>>(number: F) -> Fraction {
    times_power_of_two(Fraction::of_integer(number.to_bits()), -i64::from(F::FRAC_NBITS))
}

fn nearest<F: Fixed<Bits: Integer>>(value: Fraction) -> Result<F, ConversionError> {
    let bits = times_power_of_two(value, F::FRAC_NBITS.into()).whole().ok_or(ConversionError::OutOfRange)?;
    round(bits, Rounding::Nearest).map(F::from_bits)
}

/// The conversion as it acts on the bits of an `F`, if 128 bits carry it for every one of them.
const fn on_bits<F: Fixed>(conversion: &Conversion) -> Option<Integral> {
    let (Some(integral), true) = (conversion.integral, size_of::<F>() < 16) else { return None };
    let product = integral.multiplier.saturating_mul(1 << (8 * size_of::<F>()));
    let addend = integral.addend.unsigned_abs().saturating_mul(1 << F::FRAC_NBITS);
    if product.saturating_add(addend) > i128::MAX as u128 {
        return None;
    }
    Some(Integral { addend: integral.addend << F::FRAC_NBITS, ..integral })
}

/// The bits of the result, cut at their point. Firmware links no wide arithmetic for this.
#[inline(always)]
fn bits_after<F: Fixed<Bits: Integer>>(number: F, integral: Integral) -> Whole {
    let (negative, magnitude) = number.to_bits().parts();
    let product = (magnitude * integral.multiplier) as i128;
    let sum = integral.addend + if negative { -product } else { product };
    Whole::quotient(sum < 0, sum.unsigned_abs(), integral.divisor)
}

#[inline(always)]
fn converted<F: Fixed<Bits: Integer>>(
    number: F,
    conversion: &Conversion,
    on_bits: Option<Integral>,
) -> Result<F, ConversionError> {
    if let Some(integral) = on_bits {
        return round(bits_after(number, integral), Rounding::Nearest).map(F::from_bits);
    }
    match estimate(number, conversion) {
        Some(bits) => round(bits, Rounding::Nearest).map(F::from_bits),
        None if conversion.is_straight() => nearest(conversion.exact.apply(&fraction(number))),
        None => nearest(conversion.try_exactly(&fraction(number))?),
    }
}

#[inline(always)]
fn estimate<F: Fixed<Bits: Integer>>(number: F, conversion: &Conversion) -> Option<Whole> {
    let (negative, magnitude) = number.to_bits().parts();
    conversion.estimate(negative, magnitude)
}

#[inline(always)]
fn compare<F: Fixed<Bits: Integer>, R: Route>(left: F, right: F) -> Ordering {
    let bits = match const { on_bits::<F>(R::CONVERSION) } {
        Some(integral) => Some(bits_after(left, integral)),
        None => estimate(left, R::CONVERSION),
    };
    match bits {
        Some(bits) => bits.compare(right.to_bits().parts()),
        None => R::CONVERSION.compare_exactly(&fraction(left), &fraction(right)),
    }
}

fn whole<F: Fixed<Bits: Integer>>(
    number: F,
    conversion: &Conversion,
    rounding: Rounding,
) -> Result<Fraction, ConversionError> {
    let cut = conversion.try_exactly(&fraction(number))?.whole().ok_or(ConversionError::OutOfRange)?;
    Ok(Fraction::new(cut.negative, cut.rounded(rounding).ok_or(ConversionError::OutOfRange)?, 1))
}

macro_rules! fixed_point {
    ($abilities:ident: $($type:ident $at_most:ident),+) => {$(
        impl<Frac: $at_most> Number for $type<Frac> {
            type Abilities = $abilities;
            const DOMAIN: Domain = Domain::FixedPoint;
            const __DISPLAY: Option<super::Format<Self>> = Some(super::fixed_digits::write);

            #[inline]
            #[track_caller]
            fn converted(self, conversion: &Conversion) -> Self {
                or_panic(self.try_converted(conversion))
            }

            #[inline(always)]
            #[track_caller]
            fn converted_by<R: Route>(self) -> Self {
                if R::IS_IDENTITY {
                    return self;
                }
                or_panic(converted(self, R::CONVERSION, const { on_bits::<Self>(R::CONVERSION) }))
            }

            #[inline(always)]
            fn try_converted(self, conversion: &Conversion) -> Result<Self, ConversionError> {
                converted(self, conversion, on_bits::<Self>(conversion))
            }

            fn exactly(self) -> Option<ExactNumber> {
                Some(fraction(self).into())
            }

            fn from_exactly(number: &ExactNumber) -> Result<Self, ConversionError> {
                Self::from_exact(number)
            }

            #[inline]
            fn aligned_by<R: Route>(self, other: Self) -> (Self, Self) {
                if R::IS_IDENTITY {
                    return (self, other);
                }
                stand_ins(compare::<Self, R>(self, other), |one| Self::from_bits(one.into()))
            }
        }

        impl<Frac: $at_most> Round for $type<Frac> {
            #[inline]
            #[track_caller]
            fn rounded(self, rounding: Rounding) -> Self {
                let whole = match rounding {
                    Rounding::Floor => self.checked_floor(),
                    Rounding::Ceil => self.checked_ceil(),
                    Rounding::Nearest => self.checked_round(),
                    Rounding::Trunc => Some(self.round_to_zero()),
                };
                or_panic(whole.ok_or(ConversionError::OutOfRange))
            }

            fn converted_and_rounded(self, conversion: &Conversion, rounding: Rounding) -> Result<Self, ConversionError> {
                nearest(whole(self, conversion, rounding)?)
            }
        }

        impl<Frac: $at_most> FromExact for $type<Frac> {
            fn from_exact(number: &ExactNumber) -> Result<Self, ConversionError> {
                nearest(number.fraction()?)
            }
        }
    )+};
}

fixed_point!(Signed: FixedI8 LeEqU8, FixedI16 LeEqU16, FixedI32 LeEqU32, FixedI64 LeEqU64, FixedI128 LeEqU128);
fixed_point!(Unsigned: FixedU8 LeEqU8, FixedU16 LeEqU16, FixedU32 LeEqU32, FixedU64 LeEqU64, FixedU128 LeEqU128);
