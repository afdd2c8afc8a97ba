//! Pressure, which is also stress and modulus.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub Pascal: Pressure = Newton / SquareMeter, symbol = "Pa", prefixes = [hecto, kilo, mega, giga],
        compact_prefixes = [femto..=peta];
    pub Bar: Pressure = 100 * Kilopascal, symbol = "bar", prefixes = [];
    pub Millibar: Pressure = 1e-3 * Bar, symbol = "mbar", if_expected = ["mb"];
    /// The standard atmosphere.
    pub Atmosphere: Pressure = 101_325 * Pascal, symbol = "atm";
    pub TechnicalAtmosphere: Pressure = KilogramForce / SquareCentimeter, symbol = "at", compact;
    /// Not exactly a millimeter of mercury.
    pub Torr: Pressure = Atmosphere / 760, symbol = "Torr", plural = "torr", prefixes = [milli], compact;
    /// Conventional, with a fixed density.
    pub MillimeterOfMercury: Pressure = 13_595.1 * KilogramPerCubicMeter * StandardGravity * Millimeter,
        symbol = "mmHg", aliases = ["mm Hg"];
    /// Conventional, with a fixed density.
    pub CentimeterOfMercury: Pressure = 10 * MillimeterOfMercury, symbol = "cmHg", aliases = ["cm Hg"], compact;
    /// Conventional, with a fixed density.
    pub CentimeterOfWater: Pressure = 1000 * KilogramPerCubicMeter * StandardGravity * Centimeter, symbol = "cmH2O",
        aliases = ["cmH₂O", "cm H2O", "cm H₂O"], compact;
    /// Conventional, with a fixed density.
    pub MillimeterOfWater: Pressure = CentimeterOfWater / 10, symbol = "mmH2O",
        aliases = ["mmH₂O", "mm H2O", "mm H₂O"], compact;
    /// Conventional, with a fixed density.
    pub MeterOfWater: Pressure = 100 * CentimeterOfWater, symbol = "mH2O",
        aliases = ["mH₂O", "m H2O", "m H₂O"], compact;
    pub trait Stress = Pressure;
    pub trait Modulus = Pressure;
}
