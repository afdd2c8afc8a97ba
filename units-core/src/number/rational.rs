//! `num_rational::Ratio` of any primitive integer. Every conversion is exact, or fails.

use num_rational::Ratio;

use super::integer::round;
use super::{
    Conversion, ConversionError, Domain, ExactNumber, FromExact, Integer, Number, Round, Rounding, Signed, Unsigned,
    or_panic, stand_ins,
};
use crate::exact::Fraction;
use crate::number::route::Route;

fn fraction<T: Integer>(ratio: Ratio<T>) -> Fraction {
    Fraction::of_integer(*ratio.numer()).times(&Fraction::of_integer(*ratio.denom()).inverse())
}

fn ratio<T: Integer>(fraction: &Fraction) -> Result<Ratio<T>, ConversionError> {
    let whole = fraction.whole().ok_or(ConversionError::OutOfRange)?;
    round::<T>(whole, Rounding::Floor)?;
    let terms = fraction.lowest_terms().and_then(|(numerator, denominator)| {
        Some(Ratio::new_raw(T::from_parts(fraction.negative, numerator)?, T::from_parts(false, denominator)?))
    });
    terms.ok_or(ConversionError::Inexact)
}

macro_rules! ratios {
    ($abilities:ident: $($integer:ident)+) => {$(
        impl Number for Ratio<$integer> {
            type Abilities = $abilities;
            const DOMAIN: Domain =
                Domain::Fractions { name: concat!("Ratio<", stringify!($integer), ">"), largest: $integer::MAX as u128 };

            #[track_caller]
            fn converted(self, conversion: &Conversion) -> Self {
                or_panic(self.try_converted(conversion))
            }

            fn try_converted(self, conversion: &Conversion) -> Result<Self, ConversionError> {
                Self::from_exact(&conversion.try_exactly(&fraction(self))?.into())
            }

            fn exactly(self) -> Option<ExactNumber> {
                Some(fraction(self).into())
            }

            fn from_exactly(number: &ExactNumber) -> Result<Self, ConversionError> {
                Self::from_exact(number)
            }

            fn aligned_by<R: Route>(self, other: Self) -> (Self, Self) {
                let order = R::CONVERSION.compare_exactly(&fraction(self), &fraction(other));
                stand_ins(order, |one| Self::from_integer(one.into()))
            }
        }

        impl Round for Ratio<$integer> {
            fn rounded(self, rounding: Rounding) -> Self {
                or_panic(self.converted_and_rounded(&Conversion::IDENTITY, rounding))
            }

            fn converted_and_rounded(self, conversion: &Conversion, rounding: Rounding) -> Result<Self, ConversionError> {
                let whole = conversion.try_exactly(&fraction(self))?.whole().ok_or(ConversionError::OutOfRange)?;
                round(whole, rounding).map(Self::from_integer)
            }
        }

        impl FromExact for Ratio<$integer> {
            fn from_exact(number: &ExactNumber) -> Result<Self, ConversionError> {
                ratio(&number.fraction()?)
            }
        }
    )+};
}

ratios!(Signed: i8 i16 i32 i64 i128 isize);
ratios!(Unsigned: u8 u16 u32 u64 u128 usize);
