//! `f32` and `f64`.

use num_traits::float::FloatCore;

use super::{Conversion, ConversionError, Domain, ExactNumber, FromExact, Number, Round, Rounding, Signed};
use crate::data::conversion::{Curve, stepped};
use crate::number::origins::float_gap;
use crate::number::primitive::IsPrimitive;
use crate::number::route::{Route, steps};

impl Conversion {
    /// Whether `f32` holds the constants well. If not, the work is done in `f64`, so nothing overflows on the way.
    pub(crate) const fn suits_f32(&self) -> bool {
        let steps = &self.steps;
        self.suits_f64()
            && steps.constant.single.is_normal()
            && (steps.offset.double == 0.0 || steps.offset.single.is_normal())
    }

    pub(crate) const fn suits_f64(&self) -> bool {
        self.steps.excess == 0 && self.is_straight()
    }
}

macro_rules! float {
    ($float:ty, $format:ident, $suits:ident) => {
        impl Number for $float {
            type Abilities = Signed;
            const DOMAIN: Domain = Domain::Floats;
            const __PRIMITIVE: Option<IsPrimitive<Self>> = IsPrimitive::PROOF;

            #[inline]
            fn converted(self, conversion: &Conversion) -> Self {
                conversion.apply_to_float(self as f64) as Self
            }

            // Every condition is a constant, so even a debug build is left with the one operation.
            #[inline(always)]
            fn converted_by<R: Route>(self) -> Self {
                if R::IS_IDENTITY {
                    self
                } else if const { !R::CONVERSION.$suits() } {
                    self.converted(R::CONVERSION)
                } else {
                    stepped!(@constant self, steps::<R>(), $format)
                }
            }

            #[inline]
            fn try_converted(self, conversion: &Conversion) -> Result<Self, ConversionError> {
                let result = match conversion.$suits() {
                    true => stepped!(self, conversion.steps, $format),
                    false => self.converted(conversion),
                };
                match conversion.curve {
                    Curve::Logarithm(_) if result.is_nan() && !self.is_nan() => {
                        return Err(ConversionError::NotANumber);
                    }
                    // Zero watts and minus infinity stand for each other.
                    Curve::Logarithm(_) if result != Self::INFINITY => return Ok(result),
                    Curve::Exponential(_) if self == Self::NEG_INFINITY => return Ok(result),
                    _ => {}
                }
                let is_lost =
                    (result.is_infinite() && self.is_finite()) || (result == 0.0 && self != 0.0 && !conversion.steps.has_offset());
                if is_lost { Err(ConversionError::OutOfRange) } else { Ok(result) }
            }

            #[inline(always)]
            fn aligned_by<R: Route>(self, other: Self) -> (Self, Self) {
                if R::SHIFTS {
                    if let Some(gap) = float_gap(other as f64, self as f64, R::CONVERSION) {
                        return (0.0, gap as Self);
                    }
                }
                (self.converted_by::<R>(), other)
            }

            #[inline(always)]
            fn __as_float(self) -> Option<f64> {
                Some(self as f64)
            }

            #[inline(always)]
            fn __of_float(float: f64) -> Option<Self> {
                Some(float as Self)
            }

            #[inline(always)]
            fn total(self, other: Self) -> Self {
                self + other
            }

            #[inline(always)]
            fn difference(self, other: Self) -> Self {
                self - other
            }

            #[inline(always)]
            fn product(self, other: Self) -> Self {
                self * other
            }

            #[inline(always)]
            fn quotient(self, other: Self) -> Self {
                self / other
            }
        }
    };
}

float!(f32, single, suits_f32);
float!(f64, double, suits_f64);

#[inline]
pub(super) fn round_float<T: FloatCore>(value: T, rounding: Rounding) -> T {
    match rounding {
        Rounding::Floor => value.floor(),
        Rounding::Ceil => value.ceil(),
        Rounding::Nearest => value.round(),
        Rounding::Trunc => value.trunc(),
    }
}

macro_rules! round {
    ($($float:ty)+) => {$(
        impl Round for $float {
            #[inline]
            fn rounded(self, rounding: Rounding) -> Self {
                round_float(self, rounding)
            }
        }
    )+};
}

round!(f32 f64);

impl FromExact for f64 {
    #[inline]
    fn from_exact(number: &ExactNumber) -> Result<Self, ConversionError> {
        number.to_f64()
    }
}

impl FromExact for f32 {
    #[inline]
    fn from_exact(number: &ExactNumber) -> Result<Self, ConversionError> {
        match number.quickly_rounded(true) {
            Some(float) => Ok(float as Self),
            None => number.rounded(|rounded| rounded.single.into()).map(|rounded| rounded.single),
        }
    }
}
