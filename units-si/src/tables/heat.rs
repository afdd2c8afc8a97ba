//! Heat capacity and heat transfer.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub JoulePerKelvin: Entropy = Joule / Kelvin, symbol = "J/K";
    pub trait HeatCapacity = Entropy;

    pub JoulePerKilogramKelvin: SpecificEntropy = Joule / (Kilogram * Kelvin), symbol = "J/(kg*K)", compact;
    pub KilojoulePerKilogramKelvin: SpecificEntropy = Kilojoule / (Kilogram * Kelvin), symbol = "kJ/(kg*K)", compact;
    pub trait EntropyPerMass = SpecificEntropy;
    pub trait SpecificHeatCapacity = SpecificEntropy;

    pub JoulePerSquareMeterKelvin: ArealHeatCapacity = Joule / (SquareMeter * Kelvin), symbol = "J/(m^2*K)", compact;

    pub JoulePerCubicMeterKelvin: VolumetricHeatCapacity = Joule / (CubicMeter * Kelvin), symbol = "J/(m^3*K)", compact;

    pub WattPerMeterKelvin: ThermalConductivity = Watt / (Meter * Kelvin), symbol = "W/(m*K)", compact;

    pub WattPerSquareMeterKelvin: HeatTransferCoefficient = Watt / (SquareMeter * Kelvin), symbol = "W/(m^2*K)",
        compact;
    pub trait HeatTransfer = HeatTransferCoefficient;

    pub WattPerKelvin: ThermalConductance = Watt / Kelvin, symbol = "W/K", compact;

    pub KelvinPerWatt: ThermalResistance = Kelvin / Watt, symbol = "K/W", compact;

    pub WattPerSquareMeter: HeatFlux = Watt / SquareMeter, symbol = "W/m^2", compact;
    pub WattPerSquareCentimeter: HeatFlux = Watt / SquareCentimeter, symbol = "W/cm^2", compact;
    pub MilliwattPerSquareCentimeter: HeatFlux = Milliwatt / SquareCentimeter, symbol = "mW/cm^2", compact;
    pub trait Irradiance = HeatFlux;
    pub trait HeatFluxDensity = HeatFlux;

    pub ReciprocalKelvin: ThermalExpansion = 1 / Kelvin, symbol = "K^-1", compact;
    pub PartPerMillionPerKelvin: ThermalExpansion = PartPerMillion / Kelvin, symbol = "ppm/K", compact;
    pub trait TemperatureCoefficient = ThermalExpansion;
}
