//! The units of astronomy.

use crate::prelude::*;

make_base_measure! {
    /// The column density of free electrons along a line of sight.
    pub ParsecPerCubicCentimeter: DispersionMeasure = Parsec / CubicCentimeter, symbol = "pc/cm^3";

    pub(crate) const RARE_FIRST_UNITS;
}

make_derived_measure! {
    /// IAU 2012, resolution B2.
    pub AstronomicalUnit: Length = 149_597_870_700 * Meter, symbol = "au", aliases = ["AU"];
    pub LightYear: Length = 299_792_458 * MeterPerSecond * JulianYear, symbol = "ly", prefixes = [];
    /// IAU 2015, resolution B2.
    pub Parsec: Length = AstronomicalUnit * Radian / Arcsecond, symbol = "pc", prefixes = [mega];
    /// The nominal GM of IAU 2015, resolution B3, over the G of CODATA 2022.
    pub SolarMass: Mass = 1.327_124_4e20 / 6.674_30e-11 * Kilogram, symbol = "M☉", aliases = ["Msun"];

    pub(crate) const RARE_UNITS;
}
