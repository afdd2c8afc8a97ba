//! Mass and density.

use crate::prelude::*;

make_base_measure! {
    // The gram comes first because it takes the prefixes. Sizes are relative, so nothing else depends on that.
    pub Gram: Mass, symbol = "g", prefixes = [milli, micro], __slot = 0, __shown_as = "kg";
    pub KilogramPerCubicMeter: Density = Kilogram / CubicMeter, symbol = "kg/m^3";

    pub trait MassDensity = Density;

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub Kilogram: Mass = 1000 * Gram, symbol = "kg", aliases = ["kgs", "kilo", "kilos"];
    pub Tonne: Mass = 1000 * Kilogram, symbol = "t", aliases = ["mt", "MT", "metric ton", "metric tons"], prefixes = [],
        not_prefixed = ["ft", "pt", "ct", "at"];

    pub GramPerCubicCentimeter: Density = Gram / CubicCentimeter, symbol = "g/cm^3";
    pub GramPerLiter: Density = Gram / Liter, symbol = "g/L";

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_base_measure! {
    //! Needs the feature `all-units`.

    pub KilogramPerSquareMeter: AreaDensity = Kilogram / SquareMeter, symbol = "kg/m^2";
    pub KilogramPerMeter: LinearDensity = Kilogram / Meter, symbol = "kg/m";
    pub CubicMeterPerKilogram: SpecificVolume = CubicMeter / Kilogram, symbol = "m^3/kg";

    pub(crate) const RARE_FIRST_UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    /// The metric carat.
    pub Carat: Mass = 200 * Milligram, symbol = "ct";
    /// Measured, not defined: this is the value of CODATA 2022.
    pub Dalton: Mass = 1.660_539_068_92e-27 * Kilogram, symbol = "Da", prefixes = [];

    pub MilligramPerLiter: Density = Milligram / Liter, symbol = "mg/L";
    pub GramPerSquareMeter: AreaDensity = Gram / SquareMeter, symbol = "g/m^2", aliases = ["gsm"];
    pub Tex: LinearDensity = Gram / Kilometer, symbol = "tex", prefixes = [];

    pub(crate) const RARE_UNITS;
}
