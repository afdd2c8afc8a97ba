//! Evenly spaced measures. Each is worked out from its index, so none drifts.

use core::ops::{Range, RangeInclusive};

use num_traits::float::FloatCore;
use num_traits::{FromPrimitive, Num, ToPrimitive, Zero};

use crate::exact::Fraction;
use crate::measure::Measure;
use crate::measure::converts_to::{ComparesWith, ConvertsTo, number_beside};
use crate::measure::range::round::refuse_circle;
use crate::measure::routes::Between;
use crate::number::route::Route;
use crate::number::{Conversion, Domain, Number, Rounding, epsilon, fraction};

/// So many measures from `start` to `end`, with both of those among them. A count of one gives `start`.
///
/// Integers are rounded to the nearest, with halves away from zero.
///
/// ```
/// # use units_si::{math, prelude::*};
/// assert!(math::linspace(Celsius(1.0), Celsius(3.0), 3).eq([Celsius(1.0), Celsius(2.0), Celsius(3.0)]));
/// ```
///
/// # Panics
///
/// If an end is not finite.
#[track_caller]
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub fn linspace<M: Measure<Number: Spaced>, E: ComparesWith<M>>(start: M, end: E, count: usize) -> Sequence<M> {
    const { refuse_circle::<M>() };
    let (start, end) = (start.value_in_own_unit(), number_beside::<M, E>(end, E::LOSSLESS_BESIDE));
    assert!(float(start).is_finite() && float(end).is_finite(), "`linspace` needs two finite ends");
    Sequence { indices: 0..count, start, end, last: count.checked_sub(1), step: None }
}

/// The measures of `start..end` or `start..=end`, a step apart. A negative step goes down.
///
/// A float that reaches the end but for its rounding counts as being there. So an end that is included is met exactly,
/// and one that is not is left out.
///
/// ```
/// # use units_si::{math, prelude::*};
/// let marks: Vec<_> = math::steps(Meter(0.0)..=Meter(0.3), Centimeter(10.0)).collect();
/// assert_eq!(marks, [Meter(0.0), Meter(0.1), Meter(0.2), Meter(0.3)]);
/// ```
///
/// # Panics
///
/// If the step is zero, if it or an end is not finite, or if there would be more than `usize::MAX` measures.
#[track_caller]
#[rustfmt::skip]
pub fn steps<M: Measure<Number: Spaced>, D: ConvertsTo<M::Difference>>(range: impl Ends<M>, step: D) -> Sequence<M> {
    const { refuse_circle::<M>() };
    let (start, end, is_included) = range.ends();
    let (start, end, ()) = (start.value_in_own_unit(), end.value_in_own_unit(), D::LOSSLESS);
    let walk = Walk { start, step: D::number_as_targets(step.value_in_own_unit()), conversion: Between::<D, M::Difference>::CONVERSION };
    assert!([start, end, walk.step].map(float).iter().all(|number| number.is_finite()), "`steps` needs finite ends and a finite step");
    assert!(!walk.step.is_zero(), "a step of zero would never reach the end");
    let reached = walk.steps_to(end);
    let count = reached.map_or(Some(0), |(steps, is_met)| usize::try_from(steps).ok()?.checked_add((is_included || !is_met).into()));
    let count = count.expect("`steps` would give more than `usize::MAX` measures");
    let last = reached.filter(|(_, is_met)| *is_met).and_then(|(steps, _)| steps.try_into().ok());
    Sequence { indices: 0..count, start, end, last, step: Some((walk.step, walk.conversion)) }
}

/// The iterator of [`linspace`] and [`steps`].
#[derive(Clone, Debug)]
#[must_use = "an iterator does nothing until it is used"]
pub struct Sequence<M: Measure> {
    indices: Range<usize>,
    start: M::Number,
    end: M::Number,
    /// The index at which it meets the end, if it does.
    last: Option<usize>,
    step: Option<(M::Number, &'static Conversion)>,
}

impl<M: Measure<Number: Spaced>> Sequence<M> {
    #[inline]
    fn at(&self, index: usize) -> M {
        M::__nearest(match self.step {
            _ if index == 0 => self.start,
            _ if Some(index) == self.last => self.end,
            Some((step, conversion)) => Walk { start: self.start, step, conversion }.at(index),
            None => along(self.start, self.end, index, self.last.unwrap_or(index)),
        })
    }
}

impl<M: Measure<Number: Spaced>> Iterator for Sequence<M> {
    type Item = M;

    #[inline]
    fn next(&mut self) -> Option<M> {
        self.indices.next().map(|index| self.at(index))
    }

    fn nth(&mut self, skipped: usize) -> Option<M> {
        self.indices.nth(skipped).map(|index| self.at(index))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<M: Measure<Number: Spaced>> DoubleEndedIterator for Sequence<M> {
    #[inline]
    fn next_back(&mut self) -> Option<M> {
        self.indices.next_back().map(|index| self.at(index))
    }
}

impl<M: Measure<Number: Spaced>> ExactSizeIterator for Sequence<M> {}

/// A number that can be spaced evenly: any but a complex one.
pub trait Spaced: Number + Num + PartialOrd + FromPrimitive + ToPrimitive {}

impl<T: Number + Num + PartialOrd + FromPrimitive + ToPrimitive> Spaced for T {}

/// `start..end` or `start..=end`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a range with two ends",
    label = "expected `start..end` or `start..=end`"
)]
pub trait Ends<M> {
    /// The two, and whether the second is included.
    #[doc(hidden)]
    fn ends(self) -> (M, M, bool);
}

impl<M> Ends<M> for Range<M> {
    fn ends(self) -> (M, M, bool) {
        (self.start, self.end, false)
    }
}

impl<M> Ends<M> for RangeInclusive<M> {
    fn ends(self) -> (M, M, bool) {
        let (start, end) = self.into_inner();
        (start, end, true)
    }
}

fn float<T: Spaced>(number: T) -> f64 {
    number.to_f64().unwrap_or(f64::NAN)
}

fn whole(count: usize) -> Fraction {
    Fraction::new(false, count as u128, 1)
}

fn counted<T: Spaced>(count: usize) -> T {
    T::from_usize(count).expect("the type of number cannot count so far")
}

/// The nearest number to one that lies between two of its type.
fn held<T: Number>(mut exact: Fraction) -> Option<T> {
    if matches!(T::DOMAIN, Domain::Integers { .. }) {
        exact = Fraction::new(exact.negative, exact.whole()?.rounded(Rounding::Nearest)?, 1);
    }
    T::from_exactly(&exact.into()).ok()
}

#[inline]
fn along<T: Spaced>(start: T, end: T, index: usize, last: usize) -> T {
    let of_floats = || {
        let (start, end, index, last) = (start.__as_float()?, end.__as_float()?, index as f64, last as f64);
        // Dividing last keeps 7 of 10 steps to 100 at 70.
        let near = start + (end - start) * index / last;
        T::__of_float(if near.is_finite() { near } else { start * (1.0 - index / last) + end * (index / last) })
    };
    let exactly = || {
        let sum = fraction(start)?.times(&whole(last - index)).plus(&fraction(end)?.times(&whole(index)));
        held(sum.times(&whole(last).inverse()))
    };
    of_floats().or_else(exactly).unwrap_or_else(|| start + (end - start) * counted(index) / counted(last))
}

/// The step stays in its own unit, where three times 10 cm has no error.
struct Walk<T> {
    start: T,
    step: T,
    conversion: &'static Conversion,
}

impl<T: Spaced> Walk<T> {
    fn exact_step(&self) -> Option<Fraction> {
        self.conversion.apply_exactly(&fraction(self.step)?).ok()
    }

    /// How many whole steps lead towards `end`, and whether they meet it. `None` if they lead away.
    fn steps_to(&self, end: T) -> Option<(u128, bool)> {
        if let (Some(start), Some(end), Some(step)) = (fraction(self.start), fraction(end), self.exact_step()) {
            let steps = end.minus(&start).times(&step.inverse());
            let whole = steps.whole().map_or((u128::MAX, false), |whole| (whole.magnitude, whole.rest.is_none()));
            return (!steps.negative || steps.is_zero()).then_some(whole);
        }
        let (start, end, step) = (float(self.start), float(end), self.conversion.apply(float(self.step)));
        let steps = (end / 2.0 - start / 2.0) / step * 2.0;
        // The ends were rounded when they were written, and so was the step, which is also converted.
        let slack = epsilon::<T>() * (start.abs().max(end.abs()) / step.abs() + 2.0 * steps.abs());
        let nearest = FloatCore::round(steps);
        let is_met = (steps - nearest).abs() <= slack && (nearest != 0.0 || steps == 0.0);
        (steps >= 0.0).then_some((if is_met { nearest } else { steps } as u128, is_met))
    }

    #[inline]
    fn at(&self, index: usize) -> T {
        let of_floats =
            || T::__of_float(self.start.__as_float()? + self.conversion.apply(self.step.__as_float()? * index as f64));
        let of_integers = || {
            let (factor, 0, 1) = self.conversion.as_integers()? else { return None };
            let travelled = self.step.widened()?.checked_mul(factor.try_into().ok()?)?.checked_mul(index as i128)?;
            T::narrowed(self.start.widened()?.checked_add(travelled)?)
        };
        let exactly = || held(fraction(self.start)?.plus(&self.exact_step()?.times(&whole(index))));
        let number = of_floats().or_else(of_integers).or_else(exactly);
        number.unwrap_or_else(|| self.start + (self.step * counted(index)).converted(self.conversion))
    }
}
