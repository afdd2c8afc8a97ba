//! Energy and power.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub Joule: Energy = Newton * Meter, symbol = "J", prefixes = [kilo, mega], compact_prefixes = [femto..=peta];
    pub WattHour: Energy = Watt * Hour, symbol = "Wh", prefixes = [kilo], compact_prefixes = [femto..=peta];
    pub Electronvolt: Energy = ElementaryCharge * Volt, symbol = "eV", compact_prefixes = [femto..=peta];
    /// The atomic unit of energy. Measured, not defined: this is the value of CODATA 2022.
    pub Hartree: Energy = 4.359_744_722_206e-18 * Joule, symbol = "E_h", aliases = ["Eh"], compact;
    /// The thermochemical calorie.
    pub Calorie: Energy = 4.184 * Joule, symbol = "cal", prefixes = [];
    /// The calorie of food labels.
    pub Kilocalorie: Energy = 1000 * Calorie, symbol = "kcal",
        aliases = ["Cal", "Calorie", "Calories", "CALORIE", "CALORIES"], if_expected = ["calorie", "calories"];
    pub InternationalTableCalorie: Energy = 4.1868 * Joule, symbol = "cal_IT", aliases = ["cal (IT)"], compact;
    pub InternationalTableKilocalorie: Energy = 1000 * InternationalTableCalorie, symbol = "kcal_IT",
        aliases = ["kcal (IT)", "Cal (IT)"], compact;
    pub TonOfTnt: Energy = 1e9 * Calorie, symbol = "tTNT", name = "ton of TNT", compact;

    pub Watt: Power = Joule / Second, symbol = "W", prefixes = [milli, kilo, mega], compact_prefixes = [femto..=peta];
    pub MetricHorsepower: Power = 75 * KilogramForce * Meter / Second, symbol = "PS", plural = "metric horsepower",
        compact;

    pub WattPerSecond: PowerRate = Watt / Second, symbol = "W/s", compact;
    pub MegawattPerMinute: PowerRate = Megawatt / Minute, symbol = "MW/min", compact;

    pub JouleSecond: Action = Joule * Second, symbol = "J*s";

    pub JoulePerKilogram: SpecificEnergy = Joule / Kilogram, symbol = "J/kg";
    pub KilojoulePerKilogram: SpecificEnergy = Kilojoule / Kilogram, symbol = "kJ/kg", compact;
    pub MegajoulePerKilogram: SpecificEnergy = Megajoule / Kilogram, symbol = "MJ/kg", compact;
    pub WattHourPerKilogram: SpecificEnergy = WattHour / Kilogram, symbol = "Wh/kg", compact;
    pub trait EnergyPerMass = SpecificEnergy;
    pub trait AvailableEnergy = SpecificEnergy;

    /// The fuel that an engine burns for its work.
    pub KilogramPerJoule: MassPerEnergy = Kilogram / Joule, symbol = "kg/J", compact;
    pub GramPerKilowattHour: MassPerEnergy = Gram / KilowattHour, symbol = "g/kWh", compact;

    pub WattPerKilogram: SpecificPower = Watt / Kilogram, symbol = "W/kg", compact;
    pub KilowattPerKilogram: SpecificPower = Kilowatt / Kilogram, symbol = "kW/kg", compact;

    pub WattPerMeter: LinearPowerDensity = Watt / Meter, symbol = "W/m", compact;

    pub WattPerCubicMeter: VolumetricPowerDensity = Watt / CubicMeter, symbol = "W/m^3", compact;
}
