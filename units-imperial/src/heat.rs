//! Temperature, energy, power and heat transfer.

use units_si::prelude::*;

use crate::prelude::*;

make_derived_measure! {
    /// Both a temperature and a difference.
    pub Rankine: Temperature = 5 / 9 * Kelvin, symbol = "°R", name = "degree Rankine";
    pub Fahrenheit: Temperature = Rankine, zero = 459.67 * Rankine, symbol = "°F", name = "degree Fahrenheit",
        aliases = ["F", "° F", "deg F", "degrees F"];

    /// The International Table one.
    pub BritishThermalUnit: Energy = 4.1868 * Joule / (Gram * Kelvin) * Pound * Rankine, symbol = "Btu",
        name = "British thermal unit", aliases = ["BTU"];
    /// An energy. The torque is [`struct@PoundForceFoot`].
    pub FootPoundForce: Energy = Foot * PoundForce, symbol = "ft*lbf";

    /// The mechanical horsepower.
    pub Horsepower: Power = 550 * FootPoundForce / Second, symbol = "hp", plural = "horsepower";

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    /// The therm of the International Table Btu, by which gas is sold. The US therm is 0.024 % less.
    pub Therm: Energy = 100_000 * BritishThermalUnit, symbol = "thm";

    pub BtuPerHour: Power = BritishThermalUnit / Hour, symbol = "Btu/h", name = "Btu per hour";
    pub TonOfRefrigeration: Power = 12_000 * BtuPerHour, symbol = "TR";

    pub BtuPerPound: SpecificEnergy = BritishThermalUnit / Pound, symbol = "Btu/lb", name = "Btu per pound";
    pub BtuPerRankine: Entropy = BritishThermalUnit / Rankine, symbol = "Btu/°R", name = "Btu per degree Rankine";
    pub BtuPerPoundRankine: SpecificEntropy = BtuPerPound / Rankine, symbol = "Btu/(lb*°R)",
        name = "Btu per pound degree Rankine";
    pub BtuPerHourFootRankine: ThermalConductivity = BtuPerHour / (Foot * Rankine), symbol = "Btu/(h*ft*°R)",
        name = "Btu per hour foot degree Rankine";
    pub BtuPerHourSquareFoot: HeatFlux = BtuPerHour / SquareFoot, symbol = "Btu/(h*ft^2)",
        name = "Btu per hour square foot";
    pub BtuPerHourSquareFootRankine: HeatTransferCoefficient = BtuPerHourSquareFoot / Rankine,
        symbol = "Btu/(h*ft^2*°R)", name = "Btu per hour square foot degree Rankine";

    pub(crate) const RARE_UNITS;
}
