//! Pressure, which is also stress and modulus.

use crate::prelude::*;

make_base_measure! {
    pub Pascal: Pressure = Newton / SquareMeter, symbol = "Pa", prefixes = [hecto, kilo, mega, giga];

    pub trait Stress = Pressure;
    pub trait Modulus = Pressure;

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub Bar: Pressure = 100 * Kilopascal, symbol = "bar", prefixes = [milli];
    /// The standard atmosphere.
    pub Atmosphere: Pressure = 101_325 * Pascal, symbol = "atm";
    /// Conventional, with a fixed density.
    pub MillimeterOfMercury: Pressure = 13_595.1 * KilogramPerCubicMeter * StandardGravity * Millimeter,
        symbol = "mmHg", aliases = ["mm Hg"];

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub Millipascal: Pressure = 1e-3 * Pascal, symbol = "mPa";

    pub TechnicalAtmosphere: Pressure = KilogramForce / SquareCentimeter, symbol = "at";
    /// Not exactly a millimeter of mercury.
    pub Torr: Pressure = Atmosphere / 760, symbol = "Torr", plural = "torr", prefixes = [];
    /// Conventional, with a fixed density.
    pub CentimeterOfWater: Pressure = 1000 * KilogramPerCubicMeter * StandardGravity * Centimeter, symbol = "cmH2O",
        aliases = ["cmH₂O"];

    pub(crate) const RARE_UNITS;
}
