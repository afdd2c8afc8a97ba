//! Symbols that leave out a part of their formula, as a torque's `N⋅m` leaves out the radian.

use crate::data::{Terms, UnitInfo};
use crate::text::characters::contains;
use crate::text::dynamic::DynUnit;

pub(crate) fn is_abridged(unit: &'static UnitInfo) -> bool {
    unit.parts().is_some()
        && Terms::of_unit(unit).is_some_and(|terms| {
            terms.as_slice().len() > 1 + unit.symbol().chars().filter(|sign| matches!(sign, '⋅' | '/')).count()
        })
}

/// Where the expected quantity's first unit is abridged, any units may be written the same way: `kN⋅mm` or `ft⋅lbf` for
/// a torque, but not `J`. This gives the part that is left out, if the text `has` a unit like each of the other parts.
pub(crate) fn abridged_part(expected: &DynUnit, has: impl Fn((&UnitInfo, i16)) -> bool) -> Option<Terms> {
    let model = expected.quantity()?.first_unit.map(|first| first()).filter(|unit| is_abridged(unit))?;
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
