//! The difference of two points whose origins are apart, as if it were worked out exactly.
//!
//! Converting one point first would round it at the size of that distance, or take it out of an integer's range.

use super::route::Route;
use super::{Conversion, Domain, Number, fraction, or_panic};

/// A sum or a product, and what rounding has taken from it.
type Pair = (f64, f64);

/// Knuth's.
#[inline(always)]
const fn plus((sum, lost): Pair, term: f64) -> Pair {
    let next = sum + term;
    let taken = next - sum;
    (next, lost + ((sum - (next - taken)) + (term - taken)))
}

/// Dekker's, as `mul_add` is not `const`.
#[inline(always)]
const fn times(number: f64, factor: f64) -> Pair {
    const fn halves(number: f64) -> Pair {
        let spread = number * ((1 << 27) + 1) as f64;
        let high = spread - (spread - number);
        (high, number - high)
    }
    let (product, (a, b), (c, d)) = (number * factor, halves(number), halves(factor));
    (product, ((a * c - product) + a * d + b * c) + b * d)
}

/// `own` less `other`, which `conversion` leads to the unit and origin of `own`. `None` if that is not finite.
#[inline(always)]
pub(crate) const fn float_gap(own: f64, other: f64, conversion: &Conversion) -> Option<f64> {
    let (multiplier, addend, divisor) = match conversion.as_integers() {
        Some((multiplier, addend, divisor)) if (multiplier | divisor) >> 53 == 0 => {
            let high = addend as f64;
            ((multiplier as f64, 0.0), (high, (addend - high as i128) as f64), divisor as f64)
        }
        _ => {
            let (factor, offset) = (conversion.factor, conversion.offset);
            ((factor.double, factor.residual), (offset.double, offset.residual), 1.0)
        }
    };
    let mut sum = if divisor == 1.0 { (own, 0.0) } else { times(own, divisor) };
    sum = if multiplier.0 == 1.0 && multiplier.1 == 0.0 {
        plus(sum, -other)
    } else {
        let (product, lost) = times(other, multiplier.0);
        plus((sum.0, sum.1 - lost - other * multiplier.1), -product)
    };
    let (high, lost) = plus(sum, -addend.0);
    let gap = (high + (lost - addend.1)) / divisor;
    if gap.is_finite() { Some(gap) } else { None }
}

/// The same for any number. `None` where the route keeps its origin, or the plain way is as good.
///
/// # Panics
///
/// If the difference does not fit, in every profile.
#[inline(always)]
#[track_caller]
pub(crate) fn gap<T: Number, R: Route>(own: T, other: T) -> Option<T> {
    if !R::SHIFTS {
        return None;
    }
    if const { matches!(T::DOMAIN, Domain::Floats) } {
        return T::__of_float(float_gap(own.__as_float()?, other.__as_float()?, R::CONVERSION)?);
    }
    let quick = || {
        let (multiplier, addend, 1) = const { R::CONVERSION.as_integers() }? else { return None };
        let other = other.widened()?.checked_mul(multiplier.try_into().ok()?)?.checked_add(addend)?;
        T::narrowed(own.widened()?.checked_sub(other)?)
    };
    if let Some(gap) = quick() {
        return Some(gap);
    }
    let gap = fraction(own)?.minus(&R::CONVERSION.exact.apply(&fraction(other)?));
    Some(or_panic(T::from_exactly(&gap.into())))
}
