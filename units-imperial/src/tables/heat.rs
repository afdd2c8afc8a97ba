//! Temperature, energy, power and heat transfer.

use units_si::prelude::*;

use crate::prelude::*;

make_derived_measure! {
    #![__catalogue]

    /// A temperature from the true zero.
    pub Rankine: Temperature = 5 / 9 * Kelvin, symbol = "°R", name = "degree Rankine", if_expected = ["R"],
        __difference = DeltaRankine;
    /// Only ever a difference. Inside a formula it is the degree Rankine.
    pub DeltaRankine: Temperature = Rankine, symbol = "Δ°R", name = "delta degree Rankine", compact;
    pub Fahrenheit: Temperature = Rankine, zero = 459.67 * Rankine, symbol = "°F", name = "degree Fahrenheit",
        aliases = ["F", "° F", "deg F", "degrees F"];

    /// The International Table one.
    pub BritishThermalUnit: Energy = 4.1868 * Joule / (Gram * Kelvin) * Pound * Rankine, symbol = "Btu",
        name = "British thermal unit", aliases = ["BTU", "Btu_IT", "Btu (IT)"];
    /// An energy. The torque is [`struct@PoundForceFoot`].
    pub FootPoundForce: Energy = Foot * PoundForce, symbol = "ft*lbf";
    /// The therm of the International Table Btu, by which gas is sold. The US therm is 0.024 % less.
    pub Therm: Energy = 100_000 * BritishThermalUnit, symbol = "thm", compact;
    pub ThermochemicalBtu: Energy = Calorie / (Gram * Kelvin) * Pound * Rankine, symbol = "Btu_th",
        name = "thermochemical Btu", compact;
    /// A million Btu: each M is a Roman thousand.
    pub MillionBtu: Energy = 1e6 * BritishThermalUnit, symbol = "MMBtu",
        aliases = ["MMBTU", "mmBtu", "dekatherm", "dekatherms"], name = "million Btu", plural = "million Btu", compact;
    pub Quad: Energy = 1e15 * BritishThermalUnit, symbol = "quad", compact;

    /// The mechanical horsepower.
    pub Horsepower: Power = 550 * FootPoundForce / Second, symbol = "hp", plural = "horsepower",
        if_expected = ["bhp", "shp", "whp"];
    pub BtuPerHour: Power = BritishThermalUnit / Hour, symbol = "Btu/h", name = "Btu per hour", compact;
    pub TonOfRefrigeration: Power = 12_000 * BtuPerHour, symbol = "TR", compact;
    pub ElectricHorsepower: Power = 746 * Watt, symbol = "hpE", plural = "electric horsepower", compact;

    pub BtuPerPound: SpecificEnergy = BritishThermalUnit / Pound, symbol = "Btu/lb", name = "Btu per pound", compact;
    pub BtuPerRankine: Entropy = BritishThermalUnit / Rankine, symbol = "Btu/°R", name = "Btu per degree Rankine",
        compact;
    pub BtuPerPoundRankine: SpecificEntropy = BtuPerPound / Rankine, symbol = "Btu/(lb*°R)",
        name = "Btu per pound degree Rankine", compact;
    pub BtuPerHourFootRankine: ThermalConductivity = BtuPerHour / (Foot * Rankine), symbol = "Btu/(h*ft*°R)",
        name = "Btu per hour foot degree Rankine", compact;
    pub BtuPerHourSquareFoot: HeatFlux = BtuPerHour / SquareFoot, symbol = "Btu/(h*ft^2)",
        name = "Btu per hour square foot", compact;
    pub BtuPerHourSquareFootRankine: HeatTransferCoefficient = BtuPerHourSquareFoot / Rankine,
        symbol = "Btu/(h*ft^2*°R)", name = "Btu per hour square foot degree Rankine", compact;
}
