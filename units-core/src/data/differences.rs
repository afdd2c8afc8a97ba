//! Which differences between readings a formula is made of. One that is left over must not be taken for a reading.

use super::{QuantityInfo, Shape, Terms, UnitInfo};

/// For each quantity, one of its differences and the sum of their powers. Hardly any formula has two such quantities.
#[derive(Clone, Copy)]
pub(crate) struct Differences([Option<(&'static UnitInfo, f32)>; 3]);

/// Powers are multiples of 1/255 at the finest.
const NEGLIGIBLE: f32 = 1e-3;

impl Differences {
    pub(crate) const NONE: Self = Self([None; 3]);

    pub(crate) const fn of(shape: &Shape) -> Self {
        Self::NONE.with_shape(shape, 1.0)
    }

    /// These, times those of `shape` to a power.
    const fn with_shape(mut self, shape: &Shape, power: f32) -> Self {
        match shape {
            Shape::Named(unit) if unit.is_difference() => self.with(unit, power),
            Shape::Named(unit) => match unit.product() {
                Some(formula) if unit.quantity.readings.is_none() => self.with_shape(formula, power),
                _ => self,
            },
            Shape::Root(base, degree) => self.with_shape(base, power / *degree as f32),
            Shape::Role(_, inner) | Shape::Common(inner, _) | Shape::Coherent(_, inner) => {
                self.with_shape(inner, power)
            }
            _ => {
                let mut index = 0;
                while let Some((operand, own)) = shape.operand(index) {
                    (self, index) = (self.with_shape(&operand, power * own as f32), index + 1);
                }
                self
            }
        }
    }

    /// These, times those of `terms` to a power.
    pub(crate) const fn with_terms(mut self, terms: &Terms, power: f32) -> Self {
        let mut rest = terms.as_slice();
        while let [term, others @ ..] = rest {
            if let Some(unit) = term.unit {
                self = self.with_shape(&Shape::Named(unit), power * term.power as f32 / terms.root as f32);
            }
            rest = others;
        }
        self
    }

    /// These, times `other` to a power.
    #[inline]
    pub(crate) fn times(self, other: &Self, power: f32) -> Self {
        other.0.iter().map_while(|entry| *entry).fold(self, |product, (unit, own)| product.with(unit, own * power))
    }

    const fn with(mut self, unit: &'static UnitInfo, power: f32) -> Self {
        let mut index = 0;
        while index < self.0.len() {
            match self.0[index] {
                Some((known, sum)) if known.quantity.id == unit.quantity.id => {
                    self.0[index] = Some((known, sum + power))
                }
                None => self.0[index] = Some((unit, power)),
                Some(_) => {
                    index += 1;
                    continue;
                }
            }
            break;
        }
        self
    }

    /// The differences with a positive power.
    pub(crate) fn left_over(self) -> impl Iterator<Item = &'static UnitInfo> {
        self.0.into_iter().flatten().filter(|(_, power)| *power > NEGLIGIBLE).map(|(unit, _)| unit)
    }

    pub(crate) const fn has_left_over(&self, quantity: &QuantityInfo) -> bool {
        let mut entries = self.0.as_slice();
        while let [Some((unit, power)), rest @ ..] = entries {
            if unit.quantity.id == quantity.id {
                return *power > NEGLIGIBLE;
            }
            entries = rest;
        }
        false
    }
}
