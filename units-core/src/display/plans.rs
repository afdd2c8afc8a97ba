//! The ladders that take each unit, worked out on its first sight.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::convert::Infallible;
use core::fmt;

use super::climb::Climb;
use super::ladder::Ladder;
use super::wording::Wording;
use crate::text::dynamic::DynUnit;
use crate::text::memo::{Memo, slots};

pub(super) struct Plan {
    /// The one to try first comes first.
    pub(super) climbs: Vec<Climb>,
    /// For a measure that keeps its unit.
    pub(super) own: Wording,
}

/// They hold while the ladders stay the same, so a copy starts with none.
pub(super) struct Plans(Box<Memo<Box<Plan>, 7, { slots(32) }>>);

impl Plans {
    pub(super) fn with<R>(&self, ladders: &[Ladder], unit: &DynUnit, read: impl FnOnce(&Plan) -> R) -> R {
        let learn = || {
            let climbs = ladders.iter().rev().filter_map(|ladder| Climb::new(ladder, unit)).collect();
            Ok::<_, Infallible>(Box::new(Plan { climbs, own: Wording::new(unit.clone()) }))
        };
        let Ok(result) = self.0.with(unit.key().as_ref(), learn, |plan| read(plan));
        result
    }
}

impl Default for Plans {
    fn default() -> Self {
        Self(Box::new(Memo::new()))
    }
}

impl Clone for Plans {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl fmt::Debug for Plans {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}
