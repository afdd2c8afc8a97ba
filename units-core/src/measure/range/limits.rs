//! The ends of a range in one unit and one type of number. They are constants, so a check is two comparisons.

use core::cmp::Ordering;

use crate::data::Shape;
use crate::data::message::Message;
use crate::data::range::End;
use crate::exact::{Fraction, Rounded, Rounding};
use crate::measure::Measure;
use crate::number::{Domain, Number, is_f32};

/// The arithmetic in which a type of number is checked.
pub(super) enum Lane {
    Float,
    /// An `i128`, for integers of up to 64 bits.
    Whole,
    Exact,
}

pub(super) const fn lane<N: Number>() -> Lane {
    match N::DOMAIN {
        Domain::Floats => Lane::Float,
        Domain::Integers { .. } if size_of::<N>() <= 8 => Lane::Whole,
        _ => Lane::Exact,
    }
}

pub(super) struct Limits {
    pub(super) low: Option<Fraction>,
    pub(super) high: Option<Fraction>,
    includes_high: bool,
    pub(super) wraps: bool,
    is_single: bool,
    /// The least and the greatest float that are allowed.
    pub(super) floats: [f64; 2],
    /// The floats that the ends round to.
    pub(super) rounded: [f64; 2],
    /// The least and the greatest whole number that are allowed.
    pub(super) wholes: [i128; 2],
    /// The length of the interval, if it wraps.
    pub(super) period: Fraction,
    pub(super) float_period: f64,
}

pub(super) const fn limits<D: Measure>() -> &'static Limits {
    const { &Limits::new::<D::Number>(D::SHAPE) }
}

impl Limits {
    const NONE: Self = Self {
        low: None,
        high: None,
        includes_high: true,
        wraps: false,
        is_single: false,
        floats: [f64::NEG_INFINITY, f64::INFINITY],
        rounded: [f64::NEG_INFINITY, f64::INFINITY],
        wholes: [i128::MIN, i128::MAX],
        period: Fraction::ONE,
        float_period: 1.0,
    };

    #[track_caller]
    const fn new<N: Number>(shape: &Shape) -> Self {
        let Some(range) = shape.range() else { return Self::NONE };
        let (low, high, is_single) = (number_of(&range.low, shape), number_of(&range.high, shape), is_f32::<N>());
        let mut limits =
            Self { low, high, includes_high: range.includes_high, wraps: range.wraps, is_single, ..Self::NONE };
        if let Some(low) = &low {
            (limits.rounded[0], limits.floats[0]) = limits.float_at(low, true, true);
            limits.wholes[0] = whole(low, Rounding::Ceil);
        }
        if let Some(high) = &high {
            (limits.rounded[1], limits.floats[1]) = limits.float_at(high, false, range.includes_high);
            limits.wholes[1] = if range.includes_high {
                whole(high, Rounding::Floor)
            } else {
                whole(high, Rounding::Ceil).saturating_sub(1)
            };
        }
        if let (true, Some(low), Some(high)) = (range.wraps, &low, &high) {
            limits.period = high.minus(low);
            limits.float_period = limits.nearest_float(&limits.period);
            limits.refuse_unfit::<N>(shape);
        }
        limits
    }

    const fn nearest_float(&self, number: &Fraction) -> f64 {
        if self.is_single { Rounded::new(number).single as f64 } else { Rounded::new(number).double }
    }

    /// The float that an end rounds to, and the outermost one that is allowed. A decimal such as 0.1 is the float that
    /// it is written as, and so is each end of an interval that wraps.
    const fn float_at(&self, end: &Fraction, is_low: bool, is_included: bool) -> (f64, f64) {
        let nearest = self.nearest_float(end);
        let Some(exact) = Fraction::of_float(nearest) else { return (nearest, nearest) };
        let is_decimal = matches!(end.lowest_terms(), Some((_, below)) if 10_u128.pow(38) % below == 0);
        let is_outside = match if is_decimal || self.wraps { Ordering::Equal } else { exact.compare(end) } {
            Ordering::Less => is_low,
            Ordering::Equal => !is_included,
            Ordering::Greater => !is_low,
        };
        (nearest, if is_outside { self.next_float(nearest, is_low) } else { nearest })
    }

    const fn next_float(&self, float: f64, is_up: bool) -> f64 {
        let float = if float == 0.0 { 0.0_f64.copysign(if is_up { 1.0 } else { -1.0 }) } else { float };
        let step = if float.is_sign_positive() == is_up { 1 } else { -1 };
        if self.is_single {
            f32::from_bits((float as f32).to_bits().wrapping_add_signed(step)) as f64
        } else {
            f64::from_bits(float.to_bits().wrapping_add_signed(step as i64))
        }
    }

    /// Stops the build for an integer that cannot go round the interval.
    #[track_caller]
    const fn refuse_unfit<N: Number>(&self, shape: &Shape) {
        let Domain::Integers { name, largest } = N::DOMAIN else { return };
        let least = if name.as_bytes()[0] == b'i' { -(largest as i128) - 1 } else { 0 };
        let is_whole = matches!(self.period.whole(), Some(whole) if whole.rest.is_none());
        if !is_whole || self.wholes[0] < least || (self.wholes[1] > 0 && self.wholes[1] as u128 > largest) {
            let message = Message::new("").shape(shape).text(" cannot go round in `").text(name);
            message.text("`, which must hold its whole interval, as a whole number of the unit").refuse();
        }
    }

    /// The float itself, or where it comes round to.
    #[inline(always)]
    pub(super) const fn float(&self, float: f64) -> Option<f64> {
        if self.floats[0] <= float && float <= self.floats[1] {
            return Some(float);
        }
        if !self.wraps || !float.is_finite() {
            return None;
        }
        // Each remainder is exact, so a large number loses nothing.
        let (low, period) = (self.floats[0], self.float_period);
        let (rest, start) = (float % period, low % period);
        let rest = if rest >= start + period {
            rest - period
        } else if rest < start - period {
            rest + 2.0 * period
        } else if rest < start {
            rest + period
        } else {
            rest
        };
        let wrapped = rest + (low - start);
        let wrapped = if self.is_single { wrapped as f32 as f64 } else { wrapped };
        Some(if low <= wrapped && wrapped <= self.floats[1] { wrapped } else { low })
    }

    #[inline(always)]
    pub(super) const fn whole(&self, whole: i128) -> Option<i128> {
        let [low, high] = self.wholes;
        if low <= whole && whole <= high {
            Some(whole)
        } else if self.wraps {
            Some(low + (whole - low).rem_euclid(high - low + 1))
        } else {
            None
        }
    }

    /// On which side of the range a number lies. It is `Equal` inside.
    pub(super) const fn side(&self, number: &Fraction) -> Ordering {
        match (&self.low, &self.high) {
            (Some(low), _) if number.compare(low).is_lt() => Ordering::Less,
            (_, Some(high))
                if number.compare(high).is_gt() || (number.compare(high).is_eq() && !self.includes_high) =>
            {
                Ordering::Greater
            }
            _ => Ordering::Equal,
        }
    }

    pub(super) const fn exact(&self, number: &Fraction) -> Option<Fraction> {
        match &self.low {
            _ if self.side(number).is_eq() => Some(*number),
            Some(low) if self.wraps => self.wrapped_from(low, number),
            _ => None,
        }
    }

    /// The number less whole periods, in the period that begins at `start`.
    pub(super) const fn wrapped_from(&self, start: &Fraction, number: &Fraction) -> Option<Fraction> {
        let Some(turns) = number.minus(start).times(&self.period.inverse()).whole() else {
            return None;
        };
        let Some(count) = turns.rounded(Rounding::Floor) else { return None };
        Some(number.plus(&self.period.times(&Fraction::new(!turns.negative, count, 1))))
    }
}

const fn number_of(end: &Option<End>, shape: &Shape) -> Option<Fraction> {
    let Some(end) = end else { return None };
    assert!(!shape.is_level(), "a dimension with a range holds no level; use a linear unit such as `Watt`");
    Some(end.number_in(shape).expect("an end of this range is too intricate in this unit"))
}

/// It saturates.
const fn whole(number: &Fraction, rounding: Rounding) -> i128 {
    let size = match number.whole() {
        Some(whole) => whole.rounded(rounding),
        None => None,
    };
    let size = match size {
        Some(size) if size <= i128::MAX as u128 => size as i128,
        _ => i128::MAX,
    };
    if number.negative { -size } else { size }
}
