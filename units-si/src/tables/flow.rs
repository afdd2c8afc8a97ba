//! Flow rates and viscosity.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub KilogramPerSecond: MassFlowRate = Kilogram / Second, symbol = "kg/s";
    pub KilogramPerHour: MassFlowRate = Kilogram / Hour, symbol = "kg/h", compact;
    pub TonnePerHour: MassFlowRate = Tonne / Hour, symbol = "t/h", compact;
    pub trait MassRate = MassFlowRate;

    pub KilogramPerSquareMeterSecond: MassFlux = Kilogram / (SquareMeter * Second), symbol = "kg/(m^2*s)", compact;

    pub CubicMeterPerSecond: VolumeFlowRate = CubicMeter / Second, symbol = "m^3/s";
    pub CubicMeterPerHour: VolumeFlowRate = CubicMeter / Hour, symbol = "m^3/h", compact;
    pub LiterPerSecond: VolumeFlowRate = Liter / Second, symbol = "L/s";
    pub LiterPerMinute: VolumeFlowRate = Liter / Minute, symbol = "L/min";
    pub LiterPerHour: VolumeFlowRate = Liter / Hour, symbol = "L/h", compact;
    pub MilliliterPerMinute: VolumeFlowRate = Milliliter / Minute, symbol = "mL/min", compact;
    pub trait VolumeRate = VolumeFlowRate;

    pub PascalSecond: DynamicViscosity = Pascal * Second, symbol = "Pa*s", compact;
    pub MillipascalSecond: DynamicViscosity = Millipascal * Second, symbol = "mPa*s", compact;

    pub SquareMeterPerSecond: KinematicViscosity = SquareMeter / Second, symbol = "m^2/s", compact;
    pub SquareMillimeterPerSecond: KinematicViscosity = SquareMillimeter / Second, symbol = "mm^2/s", compact;
    pub trait DiffusionCoefficient = KinematicViscosity;
}
