//! The list of this crate's units.

use crate::*;

/// Every unit of this crate, for an explicit [`Registry`].
pub const UNITS: UnitSet = UnitSet::union(&[
    angle::FIRST_UNITS,
    angle::UNITS,
    cgs::UNITS,
    chemistry::FIRST_UNITS,
    electricity::FIRST_UNITS,
    electricity::UNITS,
    energy::FIRST_UNITS,
    energy::UNITS,
    flow::FIRST_UNITS,
    flow::UNITS,
    force::FIRST_UNITS,
    force::UNITS,
    heat::FIRST_UNITS,
    information::FIRST_UNITS,
    information::UNITS,
    length::FIRST_UNITS,
    length::UNITS,
    light::FIRST_UNITS,
    magnetism::FIRST_UNITS,
    mass::FIRST_UNITS,
    mass::UNITS,
    motion::FIRST_UNITS,
    motion::UNITS,
    pressure::FIRST_UNITS,
    pressure::UNITS,
    radiation::FIRST_UNITS,
    ratio::FIRST_UNITS,
    ratio::UNITS,
    temperature::FIRST_UNITS,
    temperature::UNITS,
    time::FIRST_UNITS,
    time::UNITS,
    #[cfg(feature = "all-units")]
    __RARE_UNITS,
]);

/// For the generated reference, which marks them.
#[cfg(feature = "all-units")]
#[doc(hidden)]
pub const __RARE_UNITS: UnitSet = UnitSet::union(&[
    angle::RARE_UNITS,
    astronomy::RARE_FIRST_UNITS,
    astronomy::RARE_UNITS,
    cgs::RARE_UNITS,
    chemistry::RARE_FIRST_UNITS,
    chemistry::RARE_UNITS,
    continuum::RARE_FIRST_UNITS,
    electricity::RARE_FIRST_UNITS,
    electricity::RARE_UNITS,
    energy::RARE_UNITS,
    flow::RARE_FIRST_UNITS,
    flow::RARE_UNITS,
    force::RARE_FIRST_UNITS,
    force::RARE_UNITS,
    heat::RARE_FIRST_UNITS,
    heat::RARE_UNITS,
    information::RARE_UNITS,
    length::RARE_FIRST_UNITS,
    length::RARE_UNITS,
    light::RARE_FIRST_UNITS,
    magnetism::RARE_FIRST_UNITS,
    magnetism::RARE_UNITS,
    mass::RARE_FIRST_UNITS,
    mass::RARE_UNITS,
    motion::RARE_UNITS,
    pressure::RARE_UNITS,
    radiation::RARE_UNITS,
    ratio::RARE_UNITS,
    time::RARE_UNITS,
]);

/// Likewise.
#[cfg(feature = "all-units")]
#[doc(hidden)]
pub const __CGS_UNITS: UnitSet = UnitSet::union(&[cgs::UNITS, cgs::RARE_UNITS]);
