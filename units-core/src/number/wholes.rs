//! Rounding a float that has just been converted to a whole number. It is `const`, for `calculate!`.

use super::route::Route;
use super::{Number, epsilon};
use crate::exact::Rounding;

#[inline(always)]
const fn rounded(value: f64, rounding: Rounding) -> f64 {
    // From here up every float is whole.
    if value.is_nan() || value.abs() >= (1_u64 << 52) as f64 {
        return value;
    }
    let whole = value.abs() as i64 as f64;
    let is_away_from_zero = match rounding {
        Rounding::Floor => value < -whole,
        Rounding::Ceil => value > whole,
        Rounding::Nearest => value.abs() - whole >= 0.5,
        Rounding::Trunc => false,
    };
    (if is_away_from_zero { whole + 1.0 } else { whole }).copysign(value)
}

/// How often a number has been rounded at the end of a route: when it was written, in the factor, and by the factor. A
/// formula has at least a second operand and an operator.
const fn roundings<R: Route>() -> f64 {
    match (R::FROM.is_formula(), R::IS_IDENTITY) {
        (true, _) => 5.0,
        (false, false) => 3.0,
        (false, true) => 0.0,
    }
}

/// The whole number for a float that has taken the route `R`. Within those roundings of the place where the result
/// steps, it counts as being there: 0.29 m is 29 cm, though the product is 28.999999999999996.
#[inline(always)]
pub(crate) const fn whole_after<Float: Number, R: Route>(value: f64, rounding: Rounding) -> f64 {
    let half_step = epsilon::<Float>() / 2.0;
    let slack = const { roundings::<R>() } * half_step * (value.abs() + R::CONVERSION.offset.double.abs());
    let step = match rounding {
        Rounding::Nearest => rounded(value * 2.0, Rounding::Nearest) / 2.0,
        _ => rounded(value, Rounding::Nearest),
    };
    rounded(if (value - step).abs() <= slack { step } else { value }, rounding)
}
