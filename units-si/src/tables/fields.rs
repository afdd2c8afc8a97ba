//! Charges and currents in space and in matter.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub CoulombPerMeter: ElectricChargeLinearDensity = Coulomb / Meter, symbol = "C/m", compact;

    pub CoulombPerSquareMeter: ElectricChargeArealDensity = Coulomb / SquareMeter, symbol = "C/m^2", compact;
    pub trait ElectricDisplacementField = ElectricChargeArealDensity;

    pub CoulombPerCubicMeter: ElectricChargeVolumetricDensity = Coulomb / CubicMeter, symbol = "C/m^3", compact;

    pub AmperePerSquareMeter: ElectricCurrentDensity = Ampere / SquareMeter, symbol = "A/m^2", compact;
    pub AmperePerSquareMillimeter: ElectricCurrentDensity = Ampere / SquareMillimeter, symbol = "A/mm^2", compact;

    pub CoulombMeter: ElectricDipoleMoment = Coulomb * Meter, symbol = "C*m", compact;
    pub Debye: ElectricDipoleMoment = 1e-21 / 299_792_458 * CoulombMeter, symbol = "D", compact;

    pub CoulombSquareMeter: ElectricQuadrupoleMoment = Coulomb * SquareMeter, symbol = "C*m^2", compact;

    pub VoltMeter: ElectricFlux = Volt * Meter, symbol = "V*m", compact;

    pub FaradPerMeter: ElectricPermittivity = Farad / Meter, symbol = "F/m", compact;

    pub SquareMeterPerVoltSecond: ElectricalMobility = SquareMeter / (Volt * Second), symbol = "m^2/(V*s)", compact;
    pub SquareCentimeterPerVoltSecond: ElectricalMobility = SquareCentimeter / (Volt * Second), symbol = "cm^2/(V*s)",
        compact;
}
