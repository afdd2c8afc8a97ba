//! Order, closeness and what lies between two measures. Readings have all of these.

use core::cmp::Ordering;

use num_traits::float::TotalOrder;
use num_traits::{Float, Num, Zero};

use crate::measure::Measure;
use crate::measure::converts_to::{ComparesWith, ConvertsTo, number_beside};
use crate::measure::ops::{NumberOrRatio, Orders, align, align_numbers};
use crate::measure::range::round::{Turn, refuse_circle};
use crate::measure::routes::{AcrossRoles, Between};
use crate::number::route::{Route, refuse_loss};
use crate::number::{Conversion, Number, is_finite};
use crate::number::{origins, unwrapped};

/// Order, closeness and interpolation, across units.
///
/// ```
/// # use units_si::prelude::*;
/// assert_eq!(Meter(5.0).clamp(Meter(0.0), Centimeter(200.0)), Meter(2.0));
/// assert!((Meter(0.1) * 3.0).approx_eq(Centimeter(30.0)));
/// assert_eq!(Celsius(10.0).lerp(Celsius(20.0), 0.25), Celsius(12.5));
/// ```
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait OrderOps: Measure {
    // These three borrow `self`, so that with integers they do not clash with those of `Ord`.

    /// The lesser of the two, in this unit. Of a number and NaN it takes the number.
    #[inline]
    #[track_caller]
    #[must_use]
    fn min<R: ComparesWith<Self>>(&self, other: R) -> Self where Self::Number: PartialOrd { pick(*self, other, Ordering::Greater, <R as Limit<Self>>::LOSSLESS) }

    /// The greater of the two, in this unit. Of a number and NaN it takes the number.
    #[inline]
    #[track_caller]
    #[must_use]
    fn max<R: ComparesWith<Self>>(&self, other: R) -> Self where Self::Number: PartialOrd { pick(*self, other, Ordering::Less, <R as Limit<Self>>::LOSSLESS) }

    /// This measure, held between two others.
    ///
    /// # Panics
    ///
    /// Unless `low <= high`.
    #[inline]
    #[track_caller]
    #[must_use]
    fn clamp<L: ComparesWith<Self>, H: ComparesWith<Self>>(&self, low: L, high: H) -> Self where Self::Number: PartialOrd {
        <L as Limit<Self>>::clamp(*self, low, high, <L as ComparesWith<Self>>::LOSSLESS_BESIDE, <H as ComparesWith<Self>>::LOSSLESS_BESIDE)
    }

    /// The total order of floats, for sorting: `lengths.sort_by(Meter::total_cmp)`.
    #[inline]
    #[must_use]
    fn total_cmp<R: ComparesWith<Self>>(&self, other: &R) -> Ordering where Self::Number: TotalOrder {
        const { refuse_circle::<Self>() };
        let (left, right) = align(self, other);
        left.total_cmp(&right)
    }

    /// Whether the two agree in three quarters of their digits: within 1.8e-12 of the larger for `f64`, and
    /// 6.4e-6 for `f32`. Only zero is close to zero; there, use [`is_within`](Self::is_within).
    #[inline]
    #[must_use]
    fn approx_eq<R: ComparesWith<Self>>(self, other: R) -> bool where Self::Number: Float {
        let (left, right) = (self.value_in_own_unit(), number_beside::<Self, R>(other, R::LOSSLESS_BESIDE));
        // A reading is only as precise as its distance from the true zero.
        // A level is as precise as what it is the logarithm of, so it too has a floor.
        let is_level = const { Self::SHAPE.is_level() };
        let true_zero = if is_level { super::ten() } else { <Self::Number as Zero>::zero().converted_by::<Between<Self::Plain, Self>>() };
        let size = left.abs().max(right.abs()).max(true_zero.abs());
        let gap = if Self::__WRAPS { Self::__turned(left, Turn::Apart, right, &Conversion::IDENTITY) } else { (left - right).abs() };
        left == right || (size.is_finite() && gap <= size * tolerance())
    }

        /// The first half of `a.is_within(tolerance).of(b)`, which says whether the two are no further apart than that.
    #[inline]
    fn is_within<D: ConvertsTo<Self::Difference>>(self, tolerance: D) -> Within<Self, D> { Within { measure: self, tolerance } }

/// The point a share `t` of the way to `other`, as a number or a ratio. It is `self` at 0 and `other` at 1, exactly.
    ///
    /// # Panics
    ///
    /// If an integer or a fraction cannot hold the result, in every profile.
    #[inline]
    #[track_caller]
    #[must_use]
    fn lerp<R: ComparesWith<Self>>(self, other: R, t: impl NumberOrRatio<Self::Number>) -> Self where Self::Number: Num + PartialOrd {
        let end = number_beside::<Self, R>(other, R::LOSSLESS_BESIDE);
        let (start, t) = (self.value_in_own_unit(), t.as_number());
        Self::from_number(if Self::__WRAPS { Self::__turned(start, Turn::Towards(t), end, &Conversion::IDENTITY) } else { between(start, end, t) })
    }
}

impl<M: Measure> OrderOps for M {}

/// A measure with a tolerance, as [`OrderOps::is_within`] gives it.
///
/// ```
/// # use units_si::prelude::*;
/// assert!(Celsius(20.0).is_within(DeltaKelvin(0.5)).of(Kelvin(293.0)));
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "`is_within` needs `.of(other)`"]
pub struct Within<M, D> {
    measure: M,
    tolerance: D,
}

#[rustfmt::skip] // Errors quote the bounds, so the signature stays on one line.
impl<M: Measure, D: ConvertsTo<M::Difference>> Within<M, D> {
    /// Whether the measure is no further from `other` than the tolerance.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn of<R: ComparesWith<M>>(self, other: R) -> bool where M::Number: Num + PartialOrd {
        let (left, right) = (self.measure.value_in_own_unit(), R::number_as_targets(other.value_in_own_unit()));
        let limit = D::number_as_targets(self.tolerance.value_in_own_unit());
        if M::__WRAPS {
            return self.holds(M::__turned(left, Turn::Apart, right, AcrossRoles::<R, M>::CONVERSION));
        }
        if let Some(verdict) = unwrapped::is_within::<_, AcrossRoles<R, M>, Between<D, M::Difference>>(left, right, limit) {
            return verdict;
        }
        let (left, right) = match origins::gap::<_, AcrossRoles<R, M>>(left, right) {
            Some(gap) => (gap, Zero::zero()),
            None => (left, number_beside::<M, R>(other, R::LOSSLESS_BESIDE)),
        };
        self.holds(if left < right { right - left } else { left - right })
    }

    #[inline]
    fn holds(self, gap: M::Number) -> bool where M::Number: PartialOrd {
        D::order(&M::Difference::from_number(gap), &self.tolerance).is_some_and(Ordering::is_le)
    }
}

/// The number a share `t` of the way from `start` to `end`.
#[inline]
#[track_caller]
pub(crate) fn between<T: Number + Num + PartialOrd>(start: T, end: T, t: T) -> T {
    let one = T::one();
    if let Some(exact) = unwrapped::sum_of_products(&[(start, one), (end, t)], &[(start, t)]) {
        return exact;
    }
    // Starting from the nearer end keeps both ends exact. Subtracting the smaller keeps unsigned numbers in range.
    let (near, far, share) = if t + t > one && t <= one { (end, start, one - t) } else { (start, end, t) };
    let gap = if near <= far { far - near } else { near - far };
    match (is_finite(gap), near <= far) {
        _ if share.is_zero() => near,
        (true, true) => near + gap * share,
        (true, false) => near - gap * share,
        // An end is infinite, as the level of no power is, or the two are further apart than the type can say.
        (false, _) => near * (one - share) + far * share,
    }
}

/// Epsilon to the power 3/4. A double-double calls the least normal float its epsilon, hence the floor of 2⁻¹⁰⁴.
#[inline]
fn tolerance<T: Float>() -> T {
    let root = T::from(f64::EPSILON * f64::EPSILON).map_or(T::epsilon(), |floor| T::epsilon().max(floor)).sqrt();
    root * root.sqrt()
}

/// It can be a limit of an `M`, in `min`, `max` and `clamp`: it compares with `M`, and the number has an order.
#[diagnostic::on_unimplemented(
    message = "cannot compare `{M}` with `{Self}`",
    label = "expected a measure of the same quantity; to limit a ratio by numbers, take its `.ratio()` first"
)]
pub trait Limit<M>: Orders<M> + Copy {
    #[doc(hidden)]
    const LOSSLESS: ();
    #[doc(hidden)]
    fn lesser(own: M, other: Self, lossless: ()) -> M;
    #[doc(hidden)]
    fn greater(own: M, other: Self, lossless: ()) -> M;
    #[doc(hidden)]
    fn clamp<High: Limit<M>>(own: M, low: Self, high: High, low_is_lossless: (), high_is_lossless: ()) -> M;
    #[doc(hidden)]
    fn is_not_below<Low: ComparesWith<M>>(high: Self, low: Low) -> bool
    where
        M: Measure;
}

impl<M: Measure<Number: PartialOrd>, R: ComparesWith<M>> Limit<M> for R {
    const LOSSLESS: () = refuse_loss::<M::Number, AcrossRoles<R, M>>();

    #[inline]
    fn lesser(own: M, other: R, lossless: ()) -> M {
        pick(own, other, Ordering::Greater, lossless)
    }

    #[inline]
    fn greater(own: M, other: R, lossless: ()) -> M {
        pick(own, other, Ordering::Less, lossless)
    }

    #[inline]
    #[track_caller]
    fn clamp<High: Limit<M>>(own: M, low: R, high: High, (): (), (): ()) -> M {
        const { refuse_circle::<M>() };
        // Across units each way to compare rounds differently, so the limits are out of order only if both say so.
        let converted =
            || R::number_as_targets(low.value_in_own_unit()).try_converted(AcrossRoles::<R, M>::CONVERSION).ok();
        let is_ordered = High::is_not_below(high, low)
            || converted().is_none_or(|low| High::is_at_most(&M::from_number(low), &high));
        assert!(is_ordered, "`clamp` needs `low <= high`, and neither NaN");
        match R::order(&own, &low) {
            Some(Ordering::Less) => M::from_number(number_beside::<M, R>(low, ())),
            Some(_) => High::lesser(own, high, ()),
            None => own,
        }
    }

    #[inline]
    fn is_not_below<Low: ComparesWith<M>>(high: R, low: Low) -> bool {
        let (low, high) =
            (Low::number_as_targets(low.value_in_own_unit()), R::number_as_targets(high.value_in_own_unit()));
        let (low, high) = align_numbers::<_, AcrossRoles<Low, R>>(low, high);
        low <= high
    }
}

/// Only the winner is converted, so an integer that loses cannot overflow.
#[inline]
#[track_caller]
fn pick<M: Measure<Number: PartialOrd>, R: ComparesWith<M>>(own: M, other: R, losing: Ordering, lossless: ()) -> M {
    const { refuse_circle::<M>() };
    let is_nan = own.value_in_own_unit().partial_cmp(&own.value_in_own_unit()).is_none();
    if is_nan || R::order(&own, &other) == Some(losing) {
        M::from_number(number_beside::<M, R>(other, lossless))
    } else {
        own
    }
}
