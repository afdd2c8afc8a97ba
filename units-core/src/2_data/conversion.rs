//! The exact map from numbers in one unit to numbers in another.

use crate::exact::{Fraction, Rounded, Scale, Whole, attempt, gcd, times_power_of_two};

/// Where a reading's zero lies, counted from the true zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Offset {
    pub(crate) negative: bool,
    pub(crate) size: Scale,
}

/// All that a conversion needs to know of a unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Frame {
    pub(crate) scale: Scale,
    pub(crate) zero: Option<Offset>,
}

impl Frame {
    /// This frame's zero, in steps of `step`.
    const fn zero_in(&self, step: &Scale) -> Option<Fraction> {
        Some(match &self.zero {
            None => Fraction::ZERO,
            Some(zero) => attempt!(zero.size.over(step)).fraction().negated_if(zero.negative),
        })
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
        let offset = attempt!(from.zero_in(&to.scale)).plus(&attempt!(to.zero_in(&to.scale)).negated_if(true));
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
        let shared = gcd(divisor, offset_divisor);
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

impl FloatSteps {
    const fn new(divides: bool, mut constant: Fraction, offset: &Fraction) -> Self {
        let magnitude = constant.numerator.magnitude() - constant.denominator.magnitude();
        let excess = if magnitude.abs() > 960 { magnitude } else { 0 };
        constant.numerator = constant.numerator.shifted(-excess);
        Self { divides, constant: Rounded::new(&constant), offset: Rounded::new(offset), excess }
    }
}

/// How to turn a number in one unit into the same amount in another: `x × factor + offset`.
///
/// A [`Number`](crate::Number) of your own receives one in [`converted`](crate::Number::converted). Between
/// static units it is a constant, so these methods cost nothing in a release build.
#[derive(Clone, Copy, Debug)]
pub struct Conversion {
    pub(crate) exact: Affine,
    pub(crate) integral: Option<Integral>,
    pub(crate) steps: FloatSteps,
    pub(crate) is_identity: bool,
    /// Exactly one direction of a pair leads. Comparisons convert that way, which makes them symmetric.
    pub(crate) leads: bool,
    factor: Rounded,
    offset: Rounded,
}

impl Conversion {
    pub(crate) const IDENTITY: Self = Self {
        exact: Affine { factor: Fraction::ONE, offset: Fraction::ZERO },
        integral: Some(Integral { multiplier: 1, addend: 0, divisor: 1 }),
        steps: FloatSteps { divides: false, constant: Rounded::ONE, offset: Rounded::ZERO, excess: 0 },
        is_identity: true,
        leads: true,
        factor: Rounded::ONE,
        offset: Rounded::ZERO,
    };

    /// `None` if the factor passes the limits of a scale.
    pub(crate) const fn new(from: &Frame, to: &Frame) -> Option<Self> {
        let scale = attempt!(from.scale.over(&to.scale));
        if scale.is_one() && from.zero.is_none() && to.zero.is_none() {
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
        let integral = Integral::new(&scale, &exact.offset);
        Some(Self { exact, integral, steps, is_identity: false, leads, factor, offset })
    }

    /// Converts a float just as a measure of `f64` would.
    #[inline]
    pub const fn apply(&self, mut value: f64) -> f64 {
        let FloatSteps { divides, constant, offset, excess } = self.steps;
        // The excess comes first when it grows the value and last when it shrinks it, so no digit underflows.
        let growth = if divides { -excess } else { excess };
        if divides && offset.double != 0.0 {
            value -= offset.double;
        }
        if growth > 0 {
            value = times_power_of_two(value, growth - 2);
        } else if growth < 0 {
            value /= 4.0;
        }
        value = if divides { value / constant.double } else { value * constant.double };
        if growth > 0 {
            value *= 4.0;
        } else if growth < 0 {
            value = times_power_of_two(value, growth + 2);
        }
        if !divides && offset.double != 0.0 { value + offset.double } else { value }
    }

    /// The factor, rounded once.
    pub const fn factor(&self) -> f64 {
        self.factor.double
    }

    /// The offset, rounded once. It is zero unless a reading is involved.
    pub const fn offset(&self) -> f64 {
        self.offset.double
    }

    /// The factor as a sum of two floats, the larger first, for numbers more precise than `f64`.
    pub const fn precise_factor(&self) -> [f64; 2] {
        [self.factor.double, self.factor.residual]
    }

    /// The offset as a sum of two floats, the larger first.
    pub const fn precise_offset(&self) -> [f64; 2] {
        [self.offset.double, self.offset.residual]
    }

    /// `(multiplier, addend, divisor)` such that the result is exactly `(x × multiplier + addend) / divisor`.
    /// `None` if the conversion involves π or a root, or if a term does not fit.
    pub const fn as_integers(&self) -> Option<(u128, i128, u128)> {
        let integral = attempt!(self.integral);
        Some((integral.multiplier, integral.addend, integral.divisor))
    }

    /// The same change of unit for a difference.
    #[cfg(feature = "num-complex")]
    pub(crate) fn without_offset(&self) -> Self {
        Self {
            exact: Affine { offset: Fraction::ZERO, ..self.exact },
            integral: self.integral.map(|integral| Integral { addend: 0, ..integral }),
            steps: FloatSteps { offset: Rounded::ZERO, ..self.steps },
            offset: Rounded::ZERO,
            ..*self
        }
    }

    /// The exact result for an integer, unless it passes `u128`.
    #[inline]
    pub(crate) fn apply_to_integer(&self, negative: bool, magnitude: u128) -> Option<Whole> {
        match self.integral.and_then(|integral| integral.apply(negative, magnitude)) {
            Some(whole) => Some(whole),
            None => self.exact.apply(&Fraction::new(negative, magnitude, 1)).whole(),
        }
    }
}
