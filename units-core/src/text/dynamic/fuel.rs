//! Fuel, which people state as a volume for a distance or the other way up. Only columns and ladders cross over.

use super::DynUnit;
use crate::data::conversion::Conversion;
use crate::data::{SIXTHS, Term, Terms};
use crate::text::read::Registry;

impl DynUnit {
    /// The conversion of numbers in this unit, and whether it takes their reciprocals. The caller has checked for fuel.
    pub(crate) fn conversion_either_way_up(&self, target: &Self) -> Option<(Conversion, bool)> {
        let is_reciprocal = !self.is_equivalent(target);
        let conversion =
            if is_reciprocal { self.pow(-1).ok()?.conversion_to(target) } else { self.conversion_to(target) };
        Some((conversion.ok()?, is_reciprocal))
    }

    /// The reciprocal, if it is a named unit of fuel.
    pub(crate) fn other_way_up(&self) -> Option<Self> {
        self.is_named_fuel().then(|| self.pow(-1).ok())?
    }

    fn is_named_fuel(&self) -> bool {
        self.quantity().is_some_and(|quantity| quantity.is_of_fuel)
    }

    /// Whether it says that it is fuel: by its quantity, by a number as in `L/100 km`, or as the symbol of such a unit.
    /// Any other volume over a length is an area.
    pub(crate) fn says_fuel(&self) -> bool {
        let is_a_symbol = || {
            let mut is_known = false;
            Registry::global().each_unit(&mut |unit| {
                // The coherent unit's formula is that of an area too.
                let is_written_so = || Terms::of_unit(unit).is_some_and(|terms| terms.is_written_as(&self.terms));
                is_known |= unit.quantity.is_of_fuel && is_written_so() && !unit.scale().is_one();
            });
            is_known
        };
        self.is_named_fuel()
            || (self.is_fuel() && (self.terms.as_slice().iter().any(|term| term.unit.is_none()) || is_a_symbol()))
    }

    /// Whether it is a unit of fuel, or a formula such as `L/km`. An area has the same exponents, but is no quotient.
    pub(crate) fn is_fuel(&self) -> bool {
        let has = |sixths: i32, sign: i16| {
            self.terms.as_slice().iter().any(|term: &Term| {
                let exponents = term.unit.map(|unit| unit.quantity.exponents());
                let power = exponents
                    .and_then(|exponents| exponents.get(0))
                    .map(|(_, power)| power * i32::from(term.power.abs()));
                power == Some(sixths) && term.power.signum() == sign
            })
        };
        let is_of_one_base = || self.exponents().is_ok_and(|exponents| exponents.map(|(_, power)| power.abs()).eq([2]));
        let is_quotient = || [1, -1].into_iter().any(|sign| has(3 * SIXTHS, sign) && has(SIXTHS, -sign));
        self.is_named_fuel() || (self.quantity().is_none() && is_quotient() && is_of_one_base())
    }
}
