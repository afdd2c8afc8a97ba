//! The sets of units that the program has registered before `main`.

use super::chain::{Chain, Link};
use crate::text::read::UnitSet;

static SETS: Chain<UnitSet> = Chain::new();

pub struct Registration(Link<UnitSet>);

impl Registration {
    pub const fn new(units: UnitSet) -> Self {
        Self(Link::new(units))
    }

    pub fn add(&'static self) {
        SETS.add(&self.0);
    }
}

pub(crate) fn sets() -> impl Iterator<Item = &'static UnitSet> {
    SETS.iter()
}

/// What is worked out from the sets holds only while this stays the same: a program may read text before `main`, or
/// load a library later.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn version() -> usize {
    SETS.version()
}
