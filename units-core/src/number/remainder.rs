//! The remainder of two numbers in different units, taken in a unit that divides both.
//!
//! Converting the divisor first would round it, and 1 h % 6 min would be a whole divisor off.

use num_traits::float::FloatCore;

use super::{Conversion, Domain, Number, epsilon, fraction};
use crate::exact::Fraction;

/// One operand, with its conversion to the unit of the result.
pub(crate) type Operand<'a, T> = (T, &'a Conversion);

/// `None` where converting first loses nothing, or gives no number either. With `is_euclid` it is never negative.
#[inline]
pub(crate) fn across<T: Number>(left: Operand<'_, T>, right: Operand<'_, T>, is_euclid: bool) -> Option<T> {
    divided(left, right, is_euclid, Part::Rest)
}

/// The quotient that goes with the remainder which is never negative.
#[inline]
pub(crate) fn quotient_across<T: Number>(left: Operand<'_, T>, right: Operand<'_, T>) -> Option<T> {
    divided(left, right, true, Part::Quotient)
}

#[derive(Clone, Copy)]
enum Part {
    Quotient,
    Rest,
}

#[inline]
fn divided<T: Number>(left: Operand<'_, T>, right: Operand<'_, T>, is_euclid: bool, part: Part) -> Option<T> {
    if left.1.is_identity && right.1.is_identity {
        return None;
    }
    match T::DOMAIN {
        Domain::Floats => T::__of_float(of_floats(
            (left.0.__as_float()?, left.1),
            (right.0.__as_float()?, right.1),
            epsilon::<T>(),
            is_euclid,
            part,
        )?),
        Domain::Integers { .. } | Domain::Fractions { .. } => None,
        Domain::Rounded | Domain::FixedPoint => {
            let exact = |(number, conversion): Operand<'_, T>| conversion.apply_exactly(&fraction(number)?).ok();
            T::from_exactly(&of_fractions(exact(left)?, exact(right)?, is_euclid, part)?.into()).ok()
        }
    }
}

#[inline]
fn of_floats(
    left: Operand<'_, f64>,
    right: Operand<'_, f64>,
    epsilon: f64,
    is_euclid: bool,
    part: Part,
) -> Option<f64> {
    let terms = |conversion: &Conversion| match conversion.as_integers() {
        Some((above, 0, below)) if (above | below) >> 53 == 0 => (above as i64 as f64, below as i64 as f64),
        _ => (conversion.apply(1.0), 1.0),
    };
    let ((left_above, left_below), (right_above, right_below)) = (terms(left.1), terms(right.1));
    let (dividend, divisor) = (left.0 * (left_above * right_below), (right.0 * (right_above * left_below)).abs());
    if !dividend.is_finite() || !divisor.is_normal() {
        return None;
    }
    let is_whole = |number: f64| number as i64 as f64 == number;
    // Each side has been rounded twice: when it was written, and by its factor.
    let slack = if is_whole(dividend) && is_whole(divisor) { 0.0 } else { 2.0 * epsilon * dividend.abs() };
    let rest = match dividend % divisor {
        rest if rest.abs() <= slack || divisor - rest.abs() <= slack => 0.0,
        rest if is_euclid && rest < 0.0 => rest + divisor,
        rest => rest,
    };
    Some(match part {
        Part::Quotient => FloatCore::round((dividend - rest) / divisor.copysign(right.0)),
        Part::Rest => rest / (left_below * right_below),
    })
}

fn of_fractions(dividend: Fraction, signed: Fraction, is_euclid: bool, part: Part) -> Option<Fraction> {
    let divisor = Some(signed.abs()).filter(|divisor| !divisor.is_zero())?;
    let times = dividend.times(&divisor.inverse()).whole()?;
    let is_moved = is_euclid && times.negative && times.rest.is_some();
    let count = times.magnitude.checked_add(is_moved.into())?;
    Some(match part {
        Part::Quotient => Fraction::new(times.negative != signed.negative, count, 1),
        Part::Rest => dividend.plus(&divisor.times(&Fraction::new(!times.negative, count, 1))),
    })
}
