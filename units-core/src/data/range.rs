//! What a declaration records about the range of a dimension.

use super::Shape;
use super::conversion::{Affine, Frame};
use crate::exact::{Fraction, Scale, attempt};

/// One end, as it was written.
pub struct End {
    /// Its sign: -1, 0 or 1.
    pub sign: i8,
    pub coefficient: Scale,
    pub unit: &'static Shape,
    /// The coefficient with its sign, for messages.
    pub number: &'static str,
}

pub struct Range {
    pub low: Option<End>,
    pub high: Option<End>,
    pub includes_high: bool,
    /// Its two ends are one place, as 0° and 360° are.
    pub wraps: bool,
    /// What the constructor panics with.
    pub refusal: &'static str,
}

impl End {
    /// The number that it has in a unit. The coefficient joins the scale first, so that π cancels.
    pub(crate) const fn number_in(&self, unit: &Shape) -> Option<Fraction> {
        let own = Frame { scale: attempt!(self.unit.scale_times(&self.coefficient)), ..attempt!(self.unit.frame()) };
        let number = Fraction::new(self.sign < 0, self.sign.unsigned_abs() as u128, 1);
        Some(attempt!(Affine::new(&own, &attempt!(unit.frame()))).apply(&number))
    }
}
