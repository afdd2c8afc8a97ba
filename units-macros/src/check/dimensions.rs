//! A dimension's declaration: a role, a multiple of another, a point, or a point with another origin.

use proc_macro2::Ident;

use super::{Checker, size};
use crate::plan::{Dimension, Powers, Range, Size};
use crate::syntax::{self, Formula, Head, Offset, Parsed, Path};

impl Checker<'_> {
    pub(super) fn dimension(
        &mut self,
        head: Head,
        parameter: Option<(Ident, Path)>,
        (formula, offsets): (&Parsed<Formula>, &[Offset]),
        is_point: bool,
        range: Option<&syntax::Range>,
    ) {
        let parameter = parameter.filter(|(name, _)| !self.is_reserved(name));
        let range = range.and_then(|range| self.range(range, !formula.is_absent(), is_point));
        let is_point = is_point || !offsets.is_empty() || range.as_ref().is_some_and(|range| range.wraps);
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
        self.plan.dimensions.push(Dimension { head, parameter, definition, multiple, is_point, offsets: sizes, range });
    }

    fn range(&mut self, range: &syntax::Range, has_parent: bool, is_point: bool) -> Option<Range> {
        let syntax::Range { option, low, high, includes_high, tokens } = range;
        let wraps = option == "wraps";
        if has_parent || (is_point && !wraps) {
            let fault = if has_parent {
                format!(
                    "`{option}` cannot serve a multiple or another origin, as the rest of the family would not keep to it"
                )
            } else {
                "`range` cannot serve a point, whose arithmetic would lose its origin".into()
            };
            self.report.error(option, fault);
            return None;
        }
        let text = |end: &Option<Formula>| end.as_ref().map(|end| end.text.clone()).unwrap_or_default();
        let text = format!("{} {} {}", text(low), if *includes_high { "..=" } else { ".." }, text(high)).trim().into();
        let [low, high] = [low, high].map(|end| size::of(end.as_ref()?, true, self.report));
        let is_sound = (low.is_some(), high.is_some()) == (range.low.is_some(), range.high.is_some());
        is_sound.then(|| Range { low, high, includes_high: *includes_high, wraps, text, tokens: tokens.clone() })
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
