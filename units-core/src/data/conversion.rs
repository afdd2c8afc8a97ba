//! The exact map from numbers in one unit to numbers in another.

use core::cmp::Ordering;
use core::f64::consts::LN_10;

use num_traits::Float;

use crate::exact::{Fraction, Rounded, Scale, Whole, attempt, logarithm, times_power_of_two, wide_gcd};

/// Where a reading's zero lies, counted from the true zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub struct Offset {
    pub negative: bool,
    pub size: Scale,
}

/// What a point's value has over that of the point that it was declared from, which may have a shift of its own.
#[derive(Debug, PartialEq, Eq)]
#[doc(hidden)]
pub struct Shift {
    pub terms: &'static [Offset],
    pub earlier: Option<&'static Shift>,
}

impl Offset {
    const fn in_steps_of(&self, step: &Scale) -> Option<Fraction> {
        Some(attempt!(self.size.over(step)).fraction().negated_if(self.negative))
    }
}

/// All that a conversion needs to know of a unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Frame {
    pub(crate) scale: Scale,
    pub(crate) zero: Option<Offset>,
    pub(crate) shift: Option<&'static Shift>,
    /// For a level: its decibels for each factor of ten over `scale`.
    pub(crate) per_decade: Option<u8>,
}

impl Frame {
    pub(crate) const fn linear(scale: Scale) -> Self {
        Self { scale, zero: None, shift: None, per_decade: None }
    }

    /// This frame's zero, in steps of `step`.
    const fn zero_in(&self, step: &Scale) -> Option<Fraction> {
        let mut zero = match &self.zero {
            None => Fraction::ZERO,
            Some(zero) => attempt!(zero.in_steps_of(step)),
        };
        let mut next = self.shift;
        while let Some(shift) = next {
            let mut terms = shift.terms;
            while let [term, rest @ ..] = terms {
                (zero, terms) = (zero.minus(&attempt!(term.in_steps_of(step))), rest);
            }
            next = shift.earlier;
        }
        Some(zero)
    }
}

/// `x × factor + offset`, exactly.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Affine {
    pub(crate) factor: Fraction,
    pub(crate) offset: Fraction,
}

impl Affine {
    /// `None` if the factor passes the limits of a scale.
    pub(crate) const fn new(from: &Frame, to: &Frame) -> Option<Self> {
        let factor = attempt!(from.scale.over(&to.scale)).fraction();
        let offset = attempt!(from.zero_in(&to.scale)).minus(&attempt!(to.zero_in(&to.scale)));
        Some(Self { factor, offset })
    }

    pub(crate) const fn apply(&self, value: &Fraction) -> Fraction {
        value.times(&self.factor).plus(&self.offset)
    }
}

/// `(x × multiplier + addend) / divisor`, in lowest terms.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Integral {
    pub(crate) multiplier: u128,
    pub(crate) addend: i128,
    pub(crate) divisor: u128,
}

impl Integral {
    const fn new(factor: &Scale, offset: &Fraction) -> Option<Self> {
        let (multiplier, divisor) = attempt!(factor.ratio());
        if offset.is_zero() {
            return Some(Self { multiplier, addend: 0, divisor });
        }
        let (addend, offset_divisor) = attempt!(offset.lowest_terms());
        let shared = wide_gcd(divisor, offset_divisor);
        let addend = attempt!(0_i128.checked_add_unsigned(attempt!(addend.checked_mul(divisor / shared))));
        Some(Self {
            multiplier: attempt!(multiplier.checked_mul(offset_divisor / shared)),
            addend: if offset.negative { -addend } else { addend },
            divisor: attempt!(divisor.checked_mul(offset_divisor / shared)),
        })
    }

    #[inline]
    fn apply(&self, negative: bool, magnitude: u128) -> Option<Whole> {
        let product = i128::try_from(magnitude.checked_mul(self.multiplier)?).ok()?;
        let sum = self.addend.checked_add(if negative { -product } else { product })?;
        Some(Whole::quotient(sum < 0, sum.unsigned_abs(), self.divisor))
    }
}

/// The float operations that a careful person would write: `x × constant + offset`, or the inverse of
/// that, `(x − offset) / constant`, when the way back has the plainer constant.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FloatSteps {
    pub(crate) divides: bool,
    pub(crate) constant: Rounded,
    pub(crate) offset: Rounded,
    /// A power of two taken out of a constant that `f64` could not hold. Nearly always zero.
    pub(crate) excess: i64,
}

/// The operations of [`FloatSteps`] on `$value`, which is a float or whatever has its operators. With constant
/// conditions, even a debug build is left with just those operations.
macro_rules! stepped {
    (@constant $value:expr, $steps:expr, $format:ident) => {
        stepped!(
            $value,
            const { $steps.divides },
            const { $steps.has_offset() },
            const { $steps.constant.$format },
            const { $steps.offset.$format }
        )
    };
    ($value:expr, $divides:expr, $has_offset:expr, $constant:expr, $offset:expr) => {
        if $divides {
            if $has_offset { ($value - $offset) / $constant } else { $value / $constant }
        } else if $has_offset {
            $value * $constant + $offset
        } else {
            $value * $constant
        }
    };
    ($value:expr, $steps:expr, $format:ident) => {
        stepped!($value, $steps.divides, $steps.has_offset(), $steps.constant.$format, $steps.offset.$format)
    };
}

pub(crate) use stepped;

impl FloatSteps {
    #[inline(always)]
    pub(crate) const fn has_offset(&self) -> bool {
        self.offset.double != 0.0
    }

    const fn new(divides: bool, mut constant: Fraction, offset: &Fraction) -> Self {
        let magnitude = constant.numerator.magnitude() - constant.denominator.magnitude();
        let excess = if magnitude.abs() > 960 { magnitude } else { 0 };
        constant.numerator = constant.numerator.shifted(-excess);
        Self { divides, constant: Rounded::new(&constant), offset: Rounded::new(offset), excess }
    }
}

/// What a conversion between a level and a linear unit does beside its factor. Each has the decibels of a decade.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Curve {
    Straight,
    /// After the factor.
    Logarithm(f64),
    /// Before the factor.
    Exponential(f64),
}

/// How to turn a number in one unit into the same amount in another. Mostly that is `x × factor + offset`.
///
/// A [`Number`](crate::Number) of your own receives one in [`converted`](crate::Number::converted). Between
/// static units it is a constant, so these methods cost nothing in a release build.
///
/// Between a level and a linear unit it is a curve, which has no factor and no offset. [`apply`](Self::apply) and
/// [`slope_at`](Self::slope_at) serve for both sorts.
#[derive(Clone, Copy, Debug)]
pub struct Conversion {
    pub(crate) exact: Affine,
    pub(crate) integral: Option<Integral>,
    pub(crate) steps: FloatSteps,
    pub(crate) curve: Curve,
    pub(crate) is_identity: bool,
    /// Exactly one direction of a pair leads. Comparisons convert that way, which makes them symmetric.
    pub(crate) leads: bool,
    pub(crate) factor: Rounded,
    pub(crate) offset: Rounded,
}

impl Conversion {
    pub(crate) const IDENTITY: Self = Self {
        exact: Affine { factor: Fraction::ONE, offset: Fraction::ZERO },
        integral: Some(Integral { multiplier: 1, addend: 0, divisor: 1 }),
        steps: FloatSteps { divides: false, constant: Rounded::ONE, offset: Rounded::ZERO, excess: 0 },
        curve: Curve::Straight,
        is_identity: true,
        leads: true,
        factor: Rounded::ONE,
        offset: Rounded::ZERO,
    };

    /// `None` if the factor passes the limits of a scale.
    pub(crate) const fn new(from: &Frame, to: &Frame) -> Option<Self> {
        let mut conversion = attempt!(Self::for_floats(from, to));
        if from.per_decade.is_none() && to.per_decade.is_none() && !conversion.is_identity {
            conversion.integral = Integral::new(&attempt!(from.scale.over(&to.scale)), &conversion.exact.offset);
        }
        Some(conversion)
    }

    /// The same without its whole numbers, whose code the reader can do without.
    pub(crate) const fn for_floats(from: &Frame, to: &Frame) -> Option<Self> {
        let curve = match (from.per_decade, to.per_decade) {
            (None, None) => return Self::straight(from, to),
            (Some(own), Some(others)) => {
                return Some(Self::between_levels(&attempt!(from.scale.over(&to.scale)), own, others));
            }
            (None, Some(per_decade)) => Curve::Logarithm(per_decade as f64),
            (Some(per_decade), None) => Curve::Exponential(per_decade as f64),
        };
        // Every level has a linear value, but a negative power has no level. So comparisons go the first way.
        let leads = from.per_decade.is_some();
        Some(Self { curve, leads, integral: None, is_identity: false, ..attempt!(Self::straight(from, to)) })
    }

    /// `references` is the first level's reference over the second's.
    const fn between_levels(references: &Scale, per_decade: u8, other_per_decade: u8) -> Self {
        if references.is_one() && per_decade == other_per_decade {
            return Self::IDENTITY;
        }
        let decades = match references.decades() {
            Some(decades) => decades,
            None => Fraction::of_float(logarithm::log10(&references.fraction())).expect("a scale has a logarithm"),
        };
        let exact = Affine {
            factor: Fraction::new(false, other_per_decade as u128, per_decade as u128),
            offset: decades.times(&Fraction::new(false, other_per_decade as u128, 1)),
        };
        let steps = FloatSteps::new(false, exact.factor, &exact.offset);
        let leads = if per_decade == other_per_decade { !decades.negative } else { per_decade < other_per_decade };
        let (factor, offset) = (steps.constant, steps.offset);
        Self { exact, integral: None, steps, curve: Curve::Straight, is_identity: false, leads, factor, offset }
    }

    const fn straight(from: &Frame, to: &Frame) -> Option<Self> {
        let scale = attempt!(from.scale.over(&to.scale));
        if scale.is_one() && from.zero.is_none() && to.zero.is_none() && from.shift.is_none() && to.shift.is_none() {
            return Some(Self::IDENTITY);
        }
        let exact = attempt!(Affine::new(from, to));
        if scale.is_one() && exact.offset.is_zero() {
            return Some(Self::IDENTITY);
        }
        let (leads, divides) = match (scale.plainness(), scale.inverse().plainness()) {
            _ if scale.is_one() => (!exact.offset.negative, false),
            (None, None) => (exact.factor.exceeds_one(), false),
            (Some(_), None) => (true, false),
            (None, Some(_)) => (false, true),
            (Some(forth), Some(back)) => {
                let leads = forth < back || (forth == back && exact.factor.exceeds_one());
                (leads, !leads)
            }
        };
        let used = if divides { attempt!(Affine::new(to, from)) } else { exact };
        let steps = FloatSteps::new(divides, used.factor, &used.offset);
        let (factor, offset) = if divides || steps.excess != 0 {
            (Rounded::new(&exact.factor), Rounded::new(&exact.offset))
        } else {
            (steps.constant, steps.offset)
        };
        Some(Self { exact, integral: None, steps, curve: Curve::Straight, is_identity: false, leads, factor, offset })
    }

    /// Converts a float as a measure of `f64` would. To or from a level, the last digit may differ.
    #[inline]
    #[must_use]
    pub const fn apply(&self, value: f64) -> f64 {
        match self.curve {
            Curve::Straight => self.scaled(value),
            Curve::Exponential(per_decade) => self.scaled(logarithm::exp10(value / per_decade)),
            Curve::Logarithm(per_decade) => match self.scaled(value) {
                0.0 => f64::NEG_INFINITY,
                ratio if ratio < 0.0 => f64::NAN,
                ratio => match Fraction::of_float(ratio) {
                    Some(ratio) => per_decade * logarithm::log10(&ratio),
                    None => ratio,
                },
            },
        }
    }

    /// The same with libm's functions, which are quicker and exact at powers of ten.
    #[inline]
    pub(crate) fn apply_to_float(&self, value: f64) -> f64 {
        match self.curve {
            Curve::Straight => self.scaled(value),
            Curve::Exponential(per_decade) => self.scaled(Float::powf(10.0, value / per_decade)),
            Curve::Logarithm(per_decade) => per_decade * Float::log10(self.scaled(value)),
        }
    }

    /// Whether it is `x × factor + offset`. It is not between a level and a linear unit.
    #[must_use]
    pub const fn is_straight(&self) -> bool {
        matches!(self.curve, Curve::Straight)
    }

    /// How fast the result changes with `value`: what an uncertainty or a derivative is multiplied by.
    #[inline]
    #[must_use]
    pub const fn slope_at(&self, value: f64) -> f64 {
        match self.curve {
            Curve::Straight => self.factor.double,
            Curve::Exponential(per_decade) => self.apply(value) * LN_10 / per_decade,
            Curve::Logarithm(per_decade) => per_decade / (value * LN_10),
        }
    }

    #[track_caller]
    const fn line(&self) -> (Rounded, Rounded) {
        assert!(
            self.is_straight(),
            "a conversion between a level and a linear unit has no factor or offset; use `apply` and `slope_at`"
        );
        (self.factor, self.offset)
    }

    /// The exact result, or through a logarithm that of `f64`. The error is a float that is not finite.
    pub(crate) fn apply_exactly(&self, value: &Fraction) -> Result<Fraction, f64> {
        if self.is_straight() {
            return Ok(self.exact.apply(value));
        }
        let result = self.apply_to_float(Rounded::new(value).double);
        Fraction::of_float(result).ok_or(result)
    }

    /// How `value`, converted, compares with `other`.
    pub(crate) fn compare_exactly(&self, value: &Fraction, other: &Fraction) -> Ordering {
        self.apply_exactly(value).map_or_else(|beyond| beyond.total_cmp(&0.0), |value| value.compare(other))
    }

    #[inline]
    const fn scaled(&self, value: f64) -> f64 {
        if self.steps.excess == 0 { stepped!(value, self.steps, double) } else { self.scaled_beyond_range(value) }
    }

    const fn scaled_beyond_range(&self, mut value: f64) -> f64 {
        let FloatSteps { divides, constant, offset, excess } = self.steps;
        // The excess comes first when it grows the value and last when it shrinks it, so no digit underflows.
        let growth = if divides { -excess } else { excess };
        if divides && offset.double != 0.0 {
            value -= offset.double;
        }
        value = if growth > 0 { times_power_of_two(value, growth - 2) } else { value / 4.0 };
        value = stepped!(value, divides, false, constant.double, 0.0);
        value = if growth > 0 { value * 4.0 } else { times_power_of_two(value, growth + 2) };
        if !divides && offset.double != 0.0 { value + offset.double } else { value }
    }

    /// The factor, rounded once.
    ///
    /// # Panics
    ///
    /// Unless it [is straight](Self::is_straight).
    #[track_caller]
    #[must_use]
    pub const fn factor(&self) -> f64 {
        self.line().0.double
    }

    /// The offset, rounded once. It is zero unless a reading or two levels are involved.
    ///
    /// # Panics
    ///
    /// Unless it [is straight](Self::is_straight).
    #[track_caller]
    #[must_use]
    pub const fn offset(&self) -> f64 {
        self.line().1.double
    }

    /// The factor as a sum of two floats, the larger first, for numbers more precise than `f64`.
    ///
    /// # Panics
    ///
    /// Unless it [is straight](Self::is_straight).
    #[track_caller]
    #[must_use]
    pub const fn precise_factor(&self) -> [f64; 2] {
        [self.line().0.double, self.factor.residual]
    }

    /// The offset as a sum of two floats, the larger first.
    ///
    /// # Panics
    ///
    /// Unless it [is straight](Self::is_straight).
    #[track_caller]
    #[must_use]
    pub const fn precise_offset(&self) -> [f64; 2] {
        [self.line().1.double, self.offset.residual]
    }

    /// `(multiplier, addend, divisor)` such that the result is exactly `(x × multiplier + addend) / divisor`.
    /// `None` if the conversion involves π, a root or a level, or if a term does not fit.
    #[must_use]
    pub const fn as_integers(&self) -> Option<(u128, i128, u128)> {
        let integral = attempt!(self.integral);
        Some((integral.multiplier, integral.addend, integral.divisor))
    }

    /// The same change of unit for a difference.
    #[cfg(feature = "num-complex")]
    pub(crate) fn without_offset(&self) -> Self {
        if !self.is_straight() {
            return Self::IDENTITY;
        }
        Self {
            exact: Affine { offset: Fraction::ZERO, ..self.exact },
            integral: self.integral.map(|integral| Integral { addend: 0, ..integral }),
            steps: FloatSteps { offset: Rounded::ZERO, ..self.steps },
            offset: Rounded::ZERO,
            ..*self
        }
    }

    /// The same as a float's product shows it, where that is clear of every whole number and half. Firmware, which may
    /// have no floats, does without.
    #[inline]
    pub(crate) fn estimate(&self, negative: bool, magnitude: u128) -> Option<Whole> {
        if usize::BITS < 64 || !self.is_straight() || !self.exact.offset.is_zero() || !self.factor.double.is_normal() {
            return None;
        }
        let halves = i64::try_from(magnitude).ok()? as f64 * self.factor.double * 2.0;
        // Three roundings have each cost half an epsilon at most.
        let (whole, doubt) = (halves as i64, halves * 2.0 * f64::EPSILON);
        let is_clear = halves - whole as f64 > doubt && whole as f64 + 1.0 - halves > doubt;
        let rest = Some(if whole % 2 == 1 { Ordering::Greater } else { Ordering::Less });
        is_clear.then_some(Whole { negative, magnitude: whole as u128 / 2, rest })
    }

    /// The exact result for an integer, unless it passes `u128`.
    #[inline]
    pub(crate) fn apply_to_integer(&self, negative: bool, magnitude: u128) -> Option<Whole> {
        let quick = match self.integral {
            Some(integral) => integral.apply(negative, magnitude),
            None => self.estimate(negative, magnitude),
        };
        match quick {
            Some(whole) => Some(whole),
            None => self.apply_exactly(&Fraction::new(negative, magnitude, 1)).ok()?.whole(),
        }
    }
}
