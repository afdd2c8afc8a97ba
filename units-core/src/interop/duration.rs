//! `core::time::Duration`, given the unit that is a second.

use core::time::Duration;

use num_traits::ToPrimitive;

use crate::exact::Fraction;
use crate::measure::routes::Between;
use crate::measure::{Measure, range};
use crate::number::route::Route;
use crate::number::{ConversionError, Domain, ExactNumber, FromExact, Number, Rounding, Value};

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

/// Whether it is negative, and its size.
pub fn to_parts<M: Measure<Number: ToPrimitive>, Second: Measure>(
    time: M,
) -> Result<(bool, Duration), ConversionError> {
    let () = const { M::SHAPE.refuse_point("a duration") };
    let (is_negative, nanoseconds) = to_nanoseconds::<M, Second>(time)?;
    let seconds = (nanoseconds / NANOSECONDS).try_into().map_err(|_| ConversionError::OutOfRange)?;
    Ok((is_negative, Duration::new(seconds, (nanoseconds % NANOSECONDS) as u32)))
}

pub fn from_parts<M: Measure<Number: FromExact>, Second: Measure>(
    is_negative: bool,
    size: Duration,
) -> Result<M, ConversionError> {
    let () = const { M::SHAPE.refuse_point("a duration") };
    let seconds = ExactNumber::new(Value::Large(Fraction::new(is_negative, size.as_nanos(), NANOSECONDS)));
    range::from_exact(&seconds.mapped(&Between::<Second, M::Plain>::CONVERSION.exact))
}
