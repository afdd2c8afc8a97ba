//! Symbols that leave out a part of their formula, as a torque's `N⋅m` leaves out the radian.

use crate::data::{QuantityInfo, Terms, UnitInfo};
use crate::text::characters::contains;
use crate::text::dynamic::DynUnit;
use crate::text::read::lookup::Scope;

pub(crate) fn is_abridged(unit: &'static UnitInfo) -> bool {
    unit.parts().is_some()
        && Terms::of_unit(unit).is_some_and(|terms| {
            terms.as_slice().len() > 1 + unit.symbol().chars().filter(|sign| matches!(sign, '⋅' | '/')).count()
        })
}

/// Where the expected quantity's first unit is abridged, any units may be written the same way: `kN⋅mm` or `ft⋅lbf` for
/// a torque, but not `J`. This gives the part that is left out, if the text `has` a unit like each of the other parts.
pub(crate) fn abridged_part(scope: Scope<'_>, has: impl Fn((&UnitInfo, i16)) -> bool) -> Option<Terms> {
    let model = model(scope, scope.expected?)?;
    let mut left_out = Terms::ONE;
    for part in Terms::of_unit(model)?.as_slice() {
        let unit = part.unit?;
        if !contains(model.symbol(), unit.symbol()) {
            left_out.multiply_by_term(*part)?;
        } else if !has((unit, part.power.signum())) {
            return None;
        }
    }
    Some(left_out)
}

/// The abridged first unit of the expected quantity. A formula, as a torque that was read from text is, is of every
/// quantity that has its exponents.
fn model(scope: Scope<'_>, expected: &DynUnit) -> Option<&'static UnitInfo> {
    let first_of = |quantity: &QuantityInfo| quantity.first_unit.map(|first| first()).filter(|unit| is_abridged(unit));
    if let Some(quantity) = expected.quantity() {
        return first_of(quantity);
    }
    let (mut found, (wanted, root)) = (None, expected.terms.fingerprint());
    scope.each_unit(|unit| {
        if found.is_none() && unit.quantity.fingerprint.wrapping_mul(root) == wanted {
            found = first_of(unit.quantity);
        }
    });
    found
}
