//! What a declaration records about a dimension.

use super::QuantityInfo;
use super::conversion::Shift;
use super::range::Range;
use crate::exact::Scale;

/// A dimension, such as `Diameter`, or a point.
pub struct RoleInfo {
    pub(crate) id: u64,
    /// The id of its family's first.
    pub(crate) family: u64,
    pub(crate) name: &'static str,
    pub(crate) quantity: &'static QuantityInfo,
    /// The size of a step of this role, in steps of its family's first.
    pub(crate) scale: Scale,
    pub(crate) is_point: bool,
    pub(crate) shift: Option<&'static Shift>,
    pub(crate) range: Option<&'static Range>,
}

#[doc(hidden)]
impl RoleInfo {
    /// The role whose value is `multiple` times that of `parent`, if that is a role.
    pub const fn new(
        id: u64,
        name: &'static str,
        quantity: &'static QuantityInfo,
        multiple: Scale,
        parent: Option<&Self>,
    ) -> Self {
        let (family, parent) = match parent {
            Some(parent) => (parent.family, parent.scale),
            None => (id, Scale::ONE),
        };
        let scale = parent.over(&multiple).expect("this dimension's multiple is too large or too intricate");
        Self { id, family, name, quantity, scale, is_point: false, shift: None, range: None }
    }

    pub const fn point(self, shift: Option<&'static Shift>) -> Self {
        Self { is_point: true, shift, ..self }
    }

    pub const fn within(self, range: &'static Range) -> Self {
        Self { range: Some(range), ..self }
    }

    pub const fn shift_of(role: Option<&Self>) -> Option<&'static Shift> {
        match role {
            Some(role) => role.shift,
            None => None,
        }
    }
}
