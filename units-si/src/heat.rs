//! Heat capacity and heat transfer.

use crate::prelude::*;

make_base_measure! {
    pub JoulePerKelvin: Entropy = Joule / Kelvin, symbol = "J/K";

    pub trait HeatCapacity = Entropy;

    pub(crate) const FIRST_UNITS;
}

#[cfg(feature = "all-units")]
make_base_measure! {
    //! Needs the feature `all-units`.

    pub JoulePerKilogramKelvin: SpecificEntropy = Joule / (Kilogram * Kelvin), symbol = "J/(kg*K)";
    pub WattPerMeterKelvin: ThermalConductivity = Watt / (Meter * Kelvin), symbol = "W/(m*K)";
    pub WattPerSquareMeterKelvin: HeatTransferCoefficient = Watt / (SquareMeter * Kelvin), symbol = "W/(m^2*K)";
    pub KelvinPerWatt: ThermalResistance = Kelvin / Watt, symbol = "K/W";
    pub WattPerSquareMeter: HeatFlux = Watt / SquareMeter, symbol = "W/m^2";
    pub ReciprocalKelvin: ThermalExpansion = 1 / Kelvin, symbol = "K^-1";

    pub trait EntropyPerMass = SpecificEntropy;
    pub trait SpecificHeatCapacity = SpecificEntropy;
    pub trait Irradiance = HeatFlux;

    pub(crate) const RARE_FIRST_UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub KilojoulePerKilogramKelvin: SpecificEntropy = Kilojoule / (Kilogram * Kelvin), symbol = "kJ/(kg*K)";

    pub(crate) const RARE_UNITS;
}
