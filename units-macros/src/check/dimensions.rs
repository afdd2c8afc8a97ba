//! A dimension's declaration: a role, a multiple of another, a point, or a point with another origin.

use proc_macro2::Ident;

use super::{Checker, size};
use crate::plan::{Dimension, Powers, Size};
use crate::syntax::{Formula, Head, Offset, Parsed, Path};

impl Checker<'_> {
    pub(super) fn dimension(
        &mut self,
        head: Head,
        parameter: Option<(Ident, Path)>,
        (formula, offsets): (&Parsed<Formula>, &[Offset]),
        is_point: bool,
    ) {
        let parameter = parameter.filter(|(name, _)| !self.is_reserved(name));
        let is_point = is_point || !offsets.is_empty();
        let multiple = formula.present().and_then(|formula| size::of(formula, false, self.report));
        let multiple = multiple.filter(|size| self.names_one_parent(size, is_point));

        let mut definition = formula.present().map(|formula| formula.text.clone()).unwrap_or_default();
        let mut sizes = Vec::new();
        for Offset { is_subtracted, formula } in offsets {
            definition += &format!(" {} {}", if *is_subtracted { '-' } else { '+' }, formula.text);
            let size =
                size::of(formula, true, self.report).filter(|size| !size.is_zero || !size.units.factors.is_empty());
            sizes.extend(size.map(|size| Size { is_negative: size.is_negative != *is_subtracted, ..size }));
        }
        self.plan.dimensions.push(Dimension { head, parameter, definition, multiple, is_point, offsets: sizes });
    }

    fn names_one_parent(&mut self, size: &Size, is_point: bool) -> bool {
        let is_multiple = matches!(size.units, Powers { ref factors, root: 1 } if matches!(factors[..], [(_, 1)]));
        let fault = match is_point {
            true if !is_multiple || !size.coefficient.factors.is_empty() => {
                "a point is another point plus or minus a distance, as in `UnixTime + 18 * Second`"
            }
            false if !is_multiple => "a dimension is a number times one other dimension, as in `Diameter / 2`",
            _ => return true,
        };
        self.report.error(&size.tokens, fault);
        false
    }
}
