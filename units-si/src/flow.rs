//! Flow rates and viscosity.

use crate::prelude::*;

make_base_measure! {
    pub KilogramPerSecond: MassFlowRate = Kilogram / Second, symbol = "kg/s";
    pub CubicMeterPerSecond: VolumeFlowRate = CubicMeter / Second, symbol = "m^3/s";

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub LiterPerSecond: VolumeFlowRate = Liter / Second, symbol = "L/s";
    pub LiterPerMinute: VolumeFlowRate = Liter / Minute, symbol = "L/min";

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_base_measure! {
    //! Needs the feature `all-units`.

    pub PascalSecond: DynamicViscosity = Pascal * Second, symbol = "Pa*s";
    pub SquareMeterPerSecond: KinematicViscosity = SquareMeter / Second, symbol = "m^2/s";

    pub(crate) const RARE_FIRST_UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub KilogramPerHour: MassFlowRate = Kilogram / Hour, symbol = "kg/h";

    pub CubicMeterPerHour: VolumeFlowRate = CubicMeter / Hour, symbol = "m^3/h";
    pub LiterPerHour: VolumeFlowRate = Liter / Hour, symbol = "L/h";

    pub MillipascalSecond: DynamicViscosity = Millipascal * Second, symbol = "mPa*s";

    pub(crate) const RARE_UNITS;
}
