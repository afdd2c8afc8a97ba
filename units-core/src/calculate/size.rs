//! What is known of an integer formula at compile time: its constant factor, and how large its terms can be.

use crate::data::conversion::Conversion;
use crate::exact::{attempt, wide_gcd};

/// The value of a formula is `factor × numerator / denominator`. Only the last two are worked out at run time.
#[derive(Clone, Copy)]
pub struct Size {
    /// Its own numerator and denominator, in lowest terms. `None` if they pass 128 bits.
    pub(super) factor: Option<(u128, u128)>,
    /// The most that each term can be. They are at least one, and `u128::MAX` means that it may overflow.
    pub(super) numerator: u128,
    pub(super) denominator: u128,
}

/// How two sizes are brought to one factor, for their sum.
#[derive(Clone, Copy)]
pub(super) struct Joint {
    /// What each numerator is multiplied by, beside the other's denominator.
    pub(super) weights: (u128, u128),
    pub(super) size: Size,
}

const fn product(a: Option<(u128, u128)>, b: Option<(u128, u128)>) -> Option<(u128, u128)> {
    let (a, b) = (attempt!(a), attempt!(b));
    let (first, second) = (wide_gcd(a.0, b.1), wide_gcd(b.0, a.1));
    Some((attempt!((a.0 / first).checked_mul(b.0 / second)), attempt!((a.1 / second).checked_mul(b.1 / first))))
}

/// The two weights, and the largest factor that divides both.
const fn shared(a: Option<(u128, u128)>, b: Option<(u128, u128)>) -> Option<((u128, u128), (u128, u128))> {
    let (a, b) = (attempt!(a), attempt!(b));
    let (above, below) = (wide_gcd(a.0, b.0), wide_gcd(a.1, b.1));
    let weights = (attempt!((a.0 / above).checked_mul(b.1 / below)), attempt!((b.0 / above).checked_mul(a.1 / below)));
    Some((weights, (above, attempt!(a.1.checked_mul(b.1 / below)))))
}

impl Size {
    pub(super) const fn up_to(largest: u128) -> Self {
        Self { factor: Some((1, 1)), numerator: largest, denominator: 1 }
    }

    /// A zero is left to the numerator, so that a factor can always be inverted. A denominator of zero stands for a
    /// literal that is too long.
    pub(super) const fn constant(above: u128, below: u128) -> Self {
        let factor = match (above, below) {
            (_, 0) => None,
            (0, _) => Some((1, 1)),
            _ => Some((above / wide_gcd(above, below), below / wide_gcd(above, below))),
        };
        Self { factor, ..Self::up_to(1) }
    }

    pub(super) const fn times(self, other: Self) -> Self {
        Self {
            factor: product(self.factor, other.factor),
            numerator: self.numerator.saturating_mul(other.numerator),
            denominator: self.denominator.saturating_mul(other.denominator),
        }
    }

    pub(super) const fn power(self, power: i32) -> Self {
        match (power, self.factor) {
            (0, _) => Self::up_to(1),
            (1.., _) => self.times(self.power(power - 1)),
            (_, Some((above, below))) => {
                Self { factor: Some((below, above)), numerator: self.denominator, denominator: self.numerator }
                    .power(-power)
            }
            (_, None) => self,
        }
    }

    pub(super) const fn beside(self, other: Self) -> Joint {
        let (weights, factor) = match shared(self.factor, other.factor) {
            Some((weights, factor)) => (weights, Some(factor)),
            None => ((1, 1), None),
        };
        let left = self.numerator.saturating_mul(other.denominator).saturating_mul(weights.0);
        let right = other.numerator.saturating_mul(self.denominator).saturating_mul(weights.1);
        let denominator = self.denominator.saturating_mul(other.denominator);
        Joint { weights, size: Self { factor, numerator: left.saturating_add(right), denominator } }
    }

    pub(super) const fn changed_by(self, conversion: &Conversion) -> Change {
        let Some((multiplier, addend, divisor)) = conversion.as_integers() else {
            return Change { offset: None, size: Self { factor: None, ..self } };
        };
        let size = self.times(Self::constant(multiplier, divisor));
        if addend == 0 {
            return Change { offset: None, size };
        }
        let joint = size.beside(Self::constant(addend.unsigned_abs(), divisor));
        Change { offset: Some((addend < 0, joint)), size: joint.size }
    }
}

/// What a change of unit does. Its factor costs nothing at run time.
#[derive(Clone, Copy)]
pub(super) struct Change {
    /// Whether an offset is negative, and how it is added.
    pub(super) offset: Option<(bool, Joint)>,
    pub(super) size: Size,
}
