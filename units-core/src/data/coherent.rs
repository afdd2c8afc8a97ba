//! A measure's unit in a coherent system.

use super::{Exponents, Shape, Terms, UnitInfo, from_sixths};
use crate::exact::attempt;

pub struct CoherentUnits {
    /// The units that stand for their base in place of its first unit.
    pub bases: &'static [&'static Shape],
    /// The derived units with names of their own.
    pub special: &'static [&'static Shape],
}

impl CoherentUnits {
    /// The special unit where exactly one fits, and otherwise the product of bases.
    pub(super) const fn terms(&self, shape: &Shape) -> Option<Terms> {
        let exponents = attempt!(shape.exponents());
        match self.only_special(&exponents, shape.named_unit()) {
            Some(unit) => Terms::of_unit(unit),
            None => self.in_bases(&exponents),
        }
    }

    pub(crate) const fn in_bases(&self, exponents: &Exponents) -> Option<Terms> {
        let (mut terms, mut index) = (Terms::ONE, 0);
        while let Some((base, sixths)) = exponents.get(index) {
            let (mut unit, mut others) = (base.first_unit, self.bases);
            while let [other, rest @ ..] = others {
                if other.unit().quantity.id == base.id {
                    unit = other.unit();
                }
                others = rest;
            }
            let (power, root) = from_sixths(sixths);
            attempt!(terms.multiply(&attempt!(attempt!(Terms::of_unit(unit)).raised(power, root)), 1));
            index += 1;
        }
        Some(terms)
    }

    const fn only_special(&self, exponents: &Exponents, named: Option<&UnitInfo>) -> Option<&'static UnitInfo> {
        let (mut found, mut others) = (None, self.special);
        while let [other, rest @ ..] = others {
            let fits = match named {
                Some(named) => named.quantity.id == other.unit().quantity.id,
                None => exponents.equals(&other.unit().quantity.exponents()),
            };
            if fits && found.replace(other.unit()).is_some() {
                return None;
            }
            others = rest;
        }
        found
    }
}
