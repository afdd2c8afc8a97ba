//! Energy and power.

use crate::prelude::*;

make_base_measure! {
    pub Joule: Energy = Newton * Meter, symbol = "J", prefixes = [kilo, mega, giga];
    pub Watt: Power = Joule / Second, symbol = "W", prefixes = [micro, milli, kilo, mega, giga];
    pub JouleSecond: Action = Joule * Second, symbol = "J*s";
    pub JoulePerKilogram: SpecificEnergy = Joule / Kilogram, symbol = "J/kg";

    pub trait EnergyPerMass = SpecificEnergy;

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub WattHour: Energy = Watt * Hour, symbol = "Wh", prefixes = [kilo, mega, giga];
    pub Electronvolt: Energy = ElementaryCharge * Volt, symbol = "eV", prefixes = [kilo, mega, giga];
    /// The thermochemical calorie.
    pub Calorie: Energy = 4.184 * Joule, symbol = "cal", prefixes = [];
    /// The calorie of food labels.
    pub Kilocalorie: Energy = 1000 * Calorie, symbol = "kcal", aliases = ["Cal"];
    pub InternationalTableCalorie: Energy = 4.1868 * Joule, symbol = "cal_IT";

    pub MetricHorsepower: Power = 75 * KilogramForce * Meter / Second, symbol = "PS", plural = "metric horsepower";

    pub KilojoulePerKilogram: SpecificEnergy = Kilojoule / Kilogram, symbol = "kJ/kg";
    pub WattHourPerKilogram: SpecificEnergy = WattHour / Kilogram, symbol = "Wh/kg";

    pub(crate) const OTHER_UNITS;
}
