//! Several steps of integer or rational arithmetic as one, so that only the result has to fit.

use super::route::Route;
use super::{Domain, Number, fraction};
use crate::exact::Fraction;

const fn can_wrap<T: Number>() -> bool {
    matches!(T::DOMAIN, Domain::Integers { .. } | Domain::Fractions { .. } | Domain::FixedPoint)
}

/// Keeps the terms of a long sum short.
fn reduced(sum: Fraction) -> Fraction {
    sum.lowest_terms().map_or(sum, |(numerator, denominator)| Fraction::new(sum.negative, numerator, denominator))
}

#[track_caller]
fn held<T: Number>(result: Fraction) -> T {
    T::from_exactly(&result.into()).expect("the result does not fit the measure's type of number")
}

/// The products of the pairs in `added`, less those in `taken`. `None` for a number that cannot wrap, such as a float.
///
/// # Panics
///
/// If the result does not fit, in every profile.
#[inline]
#[track_caller]
pub(crate) fn sum_of_products<T: Number>(added: &[(T, T)], taken: &[(T, T)]) -> Option<T> {
    sum_of_pairs(|is_added| if is_added { added } else { taken }.iter().copied())
}

/// The same, for the pairs that `pairs(true)` gives, less those of `pairs(false)`.
#[inline]
#[track_caller]
pub(crate) fn sum_of_pairs<T: Number, Pairs: Iterator<Item = (T, T)>>(pairs: impl Fn(bool) -> Pairs) -> Option<T> {
    if const { !can_wrap::<T>() } {
        return None;
    }
    let quick = |is_added| {
        pairs(is_added).try_fold(0_i128, |sum, (a, b)| sum.checked_add(a.widened()?.checked_mul(b.widened()?)?))
    };
    if let Some(result) = quick(true).and_then(|sum| T::narrowed(sum.checked_sub(quick(false)?)?)) {
        return Some(result);
    }
    let exact = |is_added| {
        pairs(is_added)
            .try_fold(Fraction::ZERO, |sum, (a, b)| Some(reduced(sum.plus(&fraction(a)?.times(&fraction(b)?)))))
    };
    Some(held(exact(true)?.minus(&exact(false)?)))
}

/// The mean of rational numbers, or `None` of none.
#[track_caller]
pub(crate) fn rational_mean<T: Number>(mut numbers: impl Iterator<Item = T>) -> Option<T> {
    let start = (Fraction::ZERO, 0);
    let (sum, count) =
        numbers.try_fold(start, |(sum, count), number| Some((reduced(sum.plus(&fraction(number)?)), count + 1)))?;
    (count > 0).then(|| held(sum.times(&Fraction::new(false, 1, count))))
}

/// Whether `own` and `other` are within `tolerance`, where the two routes lead to the unit of `own`. `None` for a float.
#[inline]
pub(crate) fn is_within<T: Number, Other: Route, Tolerance: Route>(own: T, other: T, tolerance: T) -> Option<bool> {
    let quick = || Some(own.widened()?.checked_sub(other.widened()?)?.checked_abs()? <= tolerance.widened()?);
    let exact = || {
        let other = Other::CONVERSION.apply_exactly(&fraction(other)?).ok()?;
        let gap = fraction(own)?.minus(&other);
        Some(Tolerance::CONVERSION.compare_exactly(&fraction(tolerance)?, &gap.abs()).is_ge())
    };
    (Other::IS_IDENTITY && Tolerance::IS_IDENTITY).then(quick).flatten().or_else(exact)
}
