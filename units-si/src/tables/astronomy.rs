//! The units of astronomy.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    /// IAU 2012, resolution B2.
    pub AstronomicalUnit: crate::Length = 149_597_870_700 * Meter, symbol = "au", aliases = ["AU"], compact;
    pub LightYear: crate::Length = 299_792_458 * MeterPerSecond * JulianYear, symbol = "ly", prefixes = [], compact;
    /// IAU 2015, resolution B2.
    pub Parsec: crate::Length = AstronomicalUnit * Radian / Arcsecond, symbol = "pc", prefixes = [kilo, mega], compact;

    /// The nominal GM of IAU 2015, resolution B3, over the G of CODATA 2022.
    pub SolarMass: crate::Mass = 1.327_124_4e20 / 6.674_30e-11 * Kilogram, symbol = "M☉", aliases = ["Msun"], compact;

    /// The column density of free electrons along a line of sight.
    pub ParsecPerCubicCentimeter: DispersionMeasure = Parsec / CubicCentimeter, symbol = "pc/cm^3", compact;
}
