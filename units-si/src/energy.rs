//! Energy and power.

use crate::prelude::*;

make_base_measure! {
    pub Joule: Energy = Newton * Meter, symbol = "J", prefixes = [kilo, mega];
    pub Watt: Power = Joule / Second, symbol = "W", prefixes = [milli, kilo, mega];
    pub JouleSecond: Action = Joule * Second, symbol = "J*s";
    pub JoulePerKilogram: SpecificEnergy = Joule / Kilogram, symbol = "J/kg";

    pub trait EnergyPerMass = SpecificEnergy;

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub WattHour: Energy = Watt * Hour, symbol = "Wh", prefixes = [kilo];
    pub Electronvolt: Energy = ElementaryCharge * Volt, symbol = "eV", prefixes = [];
    /// The thermochemical calorie.
    pub Calorie: Energy = 4.184 * Joule, symbol = "cal", prefixes = [];
    /// The calorie of food labels.
    pub Kilocalorie: Energy = 1000 * Calorie, symbol = "kcal", aliases = ["Cal"];

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub Gigajoule: Energy = 1e9 * Joule, symbol = "GJ";
    pub Microwatt: Power = 1e-6 * Watt, symbol = "µW";
    pub Gigawatt: Power = 1e9 * Watt, symbol = "GW";
    pub MegawattHour: Energy = 1e6 * WattHour, symbol = "MWh";
    pub GigawattHour: Energy = 1e9 * WattHour, symbol = "GWh";
    pub Kiloelectronvolt: Energy = 1e3 * Electronvolt, symbol = "keV";
    pub Megaelectronvolt: Energy = 1e6 * Electronvolt, symbol = "MeV";
    pub Gigaelectronvolt: Energy = 1e9 * Electronvolt, symbol = "GeV";

    pub InternationalTableCalorie: Energy = 4.1868 * Joule, symbol = "cal_IT";

    pub MetricHorsepower: Power = 75 * KilogramForce * Meter / Second, symbol = "PS", plural = "metric horsepower";

    pub KilojoulePerKilogram: SpecificEnergy = Kilojoule / Kilogram, symbol = "kJ/kg";
    pub WattHourPerKilogram: SpecificEnergy = WattHour / Kilogram, symbol = "Wh/kg";

    pub(crate) const RARE_UNITS;
}
