//! Flow rates and viscosity.

use crate::prelude::*;

make_base_measure! {
    pub KilogramPerSecond: MassFlowRate = Kilogram / Second, symbol = "kg/s";
    pub CubicMeterPerSecond: VolumeFlowRate = CubicMeter / Second, symbol = "m^3/s";
    pub PascalSecond: DynamicViscosity = Pascal * Second, symbol = "Pa*s";
    pub SquareMeterPerSecond: KinematicViscosity = SquareMeter / Second, symbol = "m^2/s";

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub KilogramPerHour: MassFlowRate = Kilogram / Hour, symbol = "kg/h";

    pub CubicMeterPerHour: VolumeFlowRate = CubicMeter / Hour, symbol = "m^3/h";
    pub LiterPerSecond: VolumeFlowRate = Liter / Second, symbol = "L/s";
    pub LiterPerMinute: VolumeFlowRate = Liter / Minute, symbol = "L/min";
    pub LiterPerHour: VolumeFlowRate = Liter / Hour, symbol = "L/h";

    pub MillipascalSecond: DynamicViscosity = Millipascal * Second, symbol = "mPa*s";

    pub(crate) const OTHER_UNITS;
}
