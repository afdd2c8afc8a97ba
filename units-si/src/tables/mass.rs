//! Mass and density.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    // The gram comes first because it takes the prefixes. Sizes are relative, so nothing else depends on that.
    pub Gram: Mass, symbol = "g", prefixes = [milli, micro], compact_prefixes = [femto..=peta], __slot = 0,
        __shown_as = "kg", if_expected = ["gm", "gms", "gr"];
    pub Kilogram: Mass = 1000 * Gram, symbol = "kg", aliases = ["kgs", "kilo", "kilos"];
    pub Tonne: Mass = 1000 * Kilogram, symbol = "t", aliases = ["mt", "MT", "metric ton", "metric tons"],
        prefixes = [], not_prefixed = ["ft", "pt", "ct", "at"];
    /// The metric carat.
    pub Carat: Mass = 200 * Milligram, symbol = "ct", compact;
    /// Measured, not defined: this is the value of CODATA 2022.
    pub Dalton: Mass = 1.660_539_068_92e-27 * Kilogram, symbol = "Da", prefixes = [kilo], compact;
    /// The unified one, which is the dalton.
    pub AtomicMassUnit: Mass = Dalton, symbol = "u", aliases = ["amu"], compact;

    pub KilogramPerCubicMeter: Density = Kilogram / CubicMeter, symbol = "kg/m^3";
    pub GramPerCubicCentimeter: Density = Gram / CubicCentimeter, symbol = "g/cm^3";
    pub GramPerLiter: Density = Gram / Liter, symbol = "g/L";
    pub KilogramPerLiter: Density = Kilogram / Liter, symbol = "kg/L", compact;
    pub GramPerMilliliter: Density = Gram / Milliliter, symbol = "g/mL", compact;
    pub MilligramPerLiter: Density = Milligram / Liter, symbol = "mg/L", compact;
    pub MilligramPerDeciliter: Density = Milligram / Deciliter, symbol = "mg/dL", compact;
    pub GramPerCubicMeter: Density = Gram / CubicMeter, symbol = "g/m^3", compact;
    pub MicrogramPerCubicMeter: Density = Microgram / CubicMeter, symbol = "µg/m^3", compact;
    pub trait MassDensity = Density;
    pub trait MassConcentration = Density;

    pub KilogramPerSquareMeter: AreaDensity = Kilogram / SquareMeter, symbol = "kg/m^2", compact;
    pub GramPerSquareMeter: AreaDensity = Gram / SquareMeter, symbol = "g/m^2", aliases = ["gsm"], compact;
    pub trait ArealMassDensity = AreaDensity;

    pub KilogramPerMeter: LinearDensity = Kilogram / Meter, symbol = "kg/m", compact;
    pub Tex: LinearDensity = Gram / Kilometer, symbol = "tex", prefixes = [], compact;
    pub trait LinearMassDensity = LinearDensity;

    pub CubicMeterPerKilogram: SpecificVolume = CubicMeter / Kilogram, symbol = "m^3/kg", compact;

    pub SquareMeterPerKilogram: SpecificArea = SquareMeter / Kilogram, symbol = "m^2/kg", compact;
    pub SquareMeterPerGram: SpecificArea = SquareMeter / Gram, symbol = "m^2/g", compact;
}
