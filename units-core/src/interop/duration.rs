//! `core::time::Duration`, given the unit that is a second.

use core::time::Duration;

use num_traits::ToPrimitive;
use num_traits::float::FloatCore;

use crate::exact::{Fraction, Short};
use crate::measure::routes::Between;
use crate::measure::{Measure, range};
use crate::number::route::Route;
use crate::number::{ConversionError, Domain, ExactNumber, FromExact, Number, QuickMap, Rounding, Value, is_f32};

const NANOSECONDS: u128 = 1_000_000_000;

/// A float is rounded to the nearest.
fn to_nanoseconds<M: Measure<Number: ToPrimitive>, Second: Measure>(time: M) -> Result<(bool, u128), ConversionError> {
    let value = time.value_in_own_unit();
    let is_integer = matches!(M::Number::DOMAIN, Domain::Integers { .. });
    let exact = value.exactly().or_else(|| value.to_f64().map(ExactNumber::from_f64));
    let size = exact.ok_or(ConversionError::OutOfRange)?.fraction()?;
    let seconds = Between::<M::Plain, Second>::CONVERSION.exact.apply(&size);
    let whole = seconds.times(&Fraction::new(false, NANOSECONDS, 1)).whole().ok_or(ConversionError::OutOfRange)?;
    if is_integer && whole.rest.is_some() {
        return Err(ConversionError::NotWhole);
    }
    let magnitude = whole.rounded(Rounding::Nearest).ok_or(ConversionError::OutOfRange)?;
    Ok((size.negative && !size.is_zero(), magnitude))
}

/// The same for a float of fewer than 2⁶⁴ nanoseconds, in a unit that is a whole number of those.
#[inline]
fn quickly<M: Measure, Second: Measure>(time: M) -> Option<(bool, u64)> {
    let per_unit = const {
        match Between::<M::Plain, Second>::CONVERSION.as_integers() {
            Some((seconds @ ..0x1_0000_0000, 0, parts)) if NANOSECONDS % parts == 0 => {
                Some((seconds * NANOSECONDS / parts) as u64)
            }
            _ => None,
        }
    }?;
    let float = time.value_in_own_unit().__as_float()?;
    let (mantissa, twos, _) = FloatCore::integer_decode(float);
    let halves = (u128::from(mantissa) * u128::from(per_unit)) >> u32::try_from(-1 - twos).ok()?.min(127);
    Some((float < 0.0, halves.div_ceil(2).try_into().ok()?))
}

/// Whether it is negative, and its size.
#[inline]
pub fn to_parts<M: Measure<Number: ToPrimitive>, Second: Measure>(
    time: M,
) -> Result<(bool, Duration), ConversionError> {
    let () = const { M::SHAPE.refuse_point("a duration") };
    if let Some((is_negative, nanoseconds)) = quickly::<M, Second>(time) {
        return Ok((is_negative, Duration::from_nanos(nanoseconds)));
    }
    let (is_negative, nanoseconds) = to_nanoseconds::<M, Second>(time)?;
    let seconds = (nanoseconds / NANOSECONDS).try_into().map_err(|_| ConversionError::OutOfRange)?;
    Ok((is_negative, Duration::new(seconds, (nanoseconds % NANOSECONDS) as u32)))
}

pub fn from_parts<M: Measure<Number: FromExact>, Second: Measure>(
    is_negative: bool,
    size: Duration,
) -> Result<M, ConversionError> {
    let () = const { M::SHAPE.refuse_point("a duration") };
    let quick = || {
        let seconds = Short { negative: is_negative, digits: size.as_nanos().try_into().ok()?, power: -9 };
        let map = const { QuickMap::new(Between::<Second, M::Plain>::CONVERSION) }.filter(|_| !M::__WRAPS)?;
        M::__try_from_number(M::Number::__of_float(map.nearest(seconds, is_f32::<M::Number>())?)?).ok()
    };
    if let Some(measure) = quick() {
        return Ok(measure);
    }
    let seconds = ExactNumber::new(Value::Large(Fraction::new(is_negative, size.as_nanos(), NANOSECONDS)));
    range::from_exact(&seconds.mapped(&Between::<Second, M::Plain>::CONVERSION.exact))
}
