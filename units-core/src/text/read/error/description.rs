//! What a unit measures, in the words of an error.

use core::fmt::Write;

use crate::data::{Owner, UnitInfo};
use crate::text::buffer::Excerpt;
use crate::text::dynamic::DynUnit;
use crate::text::print::{Label, Style};
use crate::text::read::lookup::Scope;

/// What `unit` measures, in words where one named quantity says it, and otherwise by the unit itself.
pub(crate) fn describe(scope: Scope<'_>, unit: &DynUnit) -> Excerpt {
    if let Some(named) = unit.named.filter(|named| !named.noun().is_empty()) {
        return Excerpt::joined(&[if unit.is_difference { named.quantity.noun() } else { named.noun() }]);
    }
    let exponents = unit.terms.exponents();
    if exponents.is_some_and(|exponents| exponents.is_empty()) {
        return Excerpt::joined(&["a ratio"]);
    }
    let fingerprint = exponents.map(|exponents| exponents.fingerprint());
    let (mut found, mut is_unique): (Option<&UnitInfo>, bool) = (None, true);
    scope.each_unit(|known| {
        // A rare quantity with the same exponents is no reason to leave the everyday one unnamed.
        let is_candidate = known.named_quantity().is_some()
            && known.spelling.owner != Owner::RareInCatalogue
            && !known.quantity.is_of_fuel;
        if is_candidate && fingerprint == Some(known.quantity.fingerprint) {
            is_unique &= found.is_none_or(|found| found.quantity.id() == known.quantity.id());
            found = Some(known);
        }
    });
    match found.filter(|_| is_unique) {
        Some(known) => Excerpt::joined(&[known.quantity.noun()]),
        None => Excerpt::written(&|text| {
            text.write_str("a quantity in ")?;
            Label::Formula(&unit.terms).write(text, Style::Symbols)
        }),
    }
}
