//! The arithmetic of a dimension that goes round. Nothing overflows on the way.

use core::f64::consts::TAU;

use num_traits::Float;

use super::limits::{Lane, lane, limits};
use crate::exact::Fraction;
use crate::measure::Measure;
use crate::number::{Conversion, ConversionError, Number, epsilon, fraction, or_panic};

/// What is done to one such value with another number.
#[derive(Clone, Copy)]
pub enum Turn<N> {
    Plus,
    Minus,
    /// The shorter way from the other to it. Half a turn is positive.
    From,
    /// The length of that way.
    Apart,
    /// So large a share of the shorter way to the other.
    Towards(N),
}

/// `conversion` leads `other` to the unit of `own`. A new value is inside the interval.
#[inline]
#[track_caller]
pub fn turned<D: Measure>(
    own: D::Number,
    turn: Turn<D::Number>,
    other: D::Number,
    conversion: &Conversion,
) -> D::Number {
    let result = match const { lane::<D::Number>() } {
        Lane::Float => of_floats::<D>(own, turn, other.converted(conversion)),
        Lane::Whole => of_wholes::<D>(own, turn, other, conversion),
        Lane::Exact => of_fractions::<D>(own, turn, other, conversion),
    };
    or_panic(result.ok_or(ConversionError::OutOfRange))
}

#[inline]
fn of_floats<D: Measure>(own: D::Number, turn: Turn<D::Number>, other: D::Number) -> Option<D::Number> {
    let (own, other, period) = (own.__as_float()?, other.__as_float()?, limits::<D>().float_period);
    let way = || match (own - other) % period {
        way if way > period / 2.0 => way - period,
        way if way <= -period / 2.0 => way + period,
        way => way,
    };
    let moved = match turn {
        Turn::Plus => own + other % period,
        Turn::Minus => own - other % period,
        Turn::From => return Number::__of_float(way()),
        Turn::Apart => return Number::__of_float(way().abs()),
        // Starting from the nearer end keeps both ends exact.
        Turn::Towards(share) => match share.__as_float()? {
            share if share > 0.5 => other + way() * (1.0 - share),
            share => own - way() * share,
        },
    };
    Number::__of_float(limits::<D>().float(moved).unwrap_or(moved))
}

#[inline]
fn of_wholes<D: Measure>(
    own: D::Number,
    turn: Turn<D::Number>,
    other: D::Number,
    conversion: &Conversion,
) -> Option<D::Number> {
    let (limits, own) = (limits::<D>(), own.widened()?);
    let period = limits.wholes[1] - limits.wholes[0] + 1;
    // Each factor is below a period, which has 64 bits at most.
    let times = |a: i128, b: u128| (a.rem_euclid(period) as u128 * (b % period as u128) % period as u128) as i128;
    let other = times(other.widened()?, conversion.as_integers()?.0);
    let ahead = (own - other).rem_euclid(period);
    let way = if 2 * ahead > period { ahead - period } else { ahead };
    let moved = match turn {
        Turn::Plus => own + other,
        Turn::Minus => own - other,
        Turn::From => return Number::narrowed(way),
        Turn::Apart => return Number::narrowed(way.abs()),
        Turn::Towards(share) => own - times(share.widened()?, ahead as u128),
    };
    Number::narrowed(limits.whole(moved)?)
}

fn of_fractions<D: Measure>(
    own: D::Number,
    turn: Turn<D::Number>,
    other: D::Number,
    conversion: &Conversion,
) -> Option<D::Number> {
    let (limits, own, other) = (limits::<D>(), fraction(own)?, conversion.exact.apply(&fraction(other)?));
    let back = limits.wrapped_from(&limits.period.times(&Fraction::new(true, 1, 2)), &other.minus(&own))?;
    let result = match turn {
        Turn::Plus => limits.exact(&own.plus(&other))?,
        Turn::Minus => limits.exact(&own.minus(&other))?,
        Turn::From => back.negated_if(!back.is_zero()),
        Turn::Apart => back.abs(),
        Turn::Towards(share) => limits.exact(&own.plus(&back.times(&fraction(share)?)))?,
    };
    Number::from_exactly(&result.into()).ok()
}

/// The direction, in turns, in which some point on average. `None` if they cancel, as far as floats of this `epsilon`
/// can tell.
pub fn mean_of_turns(turns: impl Iterator<Item = f64>, epsilon: f64) -> Option<f64> {
    let (mut sines, mut cosines, mut noise) = (0.0, 0.0, 0.0);
    for turn in turns {
        // Whole quarters are taken out first, and so are exact.
        let quarters = Float::round(turn % 1.0 * 4.0);
        let (sine, cosine) = Float::sin_cos((turn % 1.0 - quarters / 4.0) * TAU);
        let sides = [sine, cosine, -sine, -cosine];
        let first = (quarters as i8).rem_euclid(4) as usize;
        (sines, cosines) = (sines + sides[first], cosines + sides[(first + 1) % 4]);
        // A direction is known to half its last digit. What is smaller than all those errors together is taken as zero.
        noise += epsilon * (1.0 + TAU * turn.abs()) / 2.0;
    }
    let [sines, cosines] = [sines, cosines].map(|sum: f64| if sum.abs() <= noise { 0.0 } else { sum });
    (sines != 0.0 || cosines != 0.0).then(|| Float::atan2(sines, cosines) / TAU)
}

/// The mean of the numbers of `D`, inside its interval.
pub(crate) fn mean<D: Measure>(numbers: impl Iterator<Item = f64>) -> Option<f64> {
    let limits = limits::<D>();
    let turns = numbers.map(|number| number / limits.float_period);
    let mean = mean_of_turns(turns, epsilon::<D::Number>())? * limits.float_period;
    let is_whole = matches!(D::Number::DOMAIN, crate::number::Domain::Integers { .. });
    limits.float(if is_whole { Float::round(mean) } else { mean })
}

/// Stops the build for what has no meaning on a circle.
#[track_caller]
pub(crate) const fn refuse_circle<M: Measure>() {
    assert!(
        !M::__WRAPS,
        "a dimension that goes round has no order, no end to pass and no place in `calculate!`; subtract two of them, or take its `.measure()`"
    );
}
