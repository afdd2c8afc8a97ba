//! The list of this crate's units.

use units_si::UnitSet;

use crate::*;

/// Every unit of this crate, for an explicit [`Registry`](units_si::Registry).
pub const UNITS: UnitSet = UnitSet::union(&[
    force::UNITS,
    heat::UNITS,
    length::UNITS,
    mass::UNITS,
    motion::UNITS,
    volume::UNITS,
    #[cfg(feature = "all-units")]
    __RARE_UNITS,
]);

/// For the generated reference, which marks them.
#[cfg(feature = "all-units")]
#[doc(hidden)]
pub const __RARE_UNITS: UnitSet = UnitSet::union(&[
    force::RARE_UNITS,
    heat::RARE_UNITS,
    length::RARE_UNITS,
    light::RARE_UNITS,
    mass::RARE_UNITS,
    motion::RARE_UNITS,
    volume::RARE_UNITS,
]);
