//! Photometry, and exposure to light.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub Candela: LuminousIntensity, symbol = "cd", compact_prefixes = [femto..=peta], __slot = 6;

    pub Lumen: LuminousFlux = Candela * Steradian, symbol = "lm", compact_prefixes = [femto..=peta];

    pub Lux: Illuminance = Lumen / SquareMeter, symbol = "lx", compact_prefixes = [femto..=peta];

    pub CandelaPerSquareMeter: Luminance = Candela / SquareMeter, symbol = "cd/m^2", aliases = ["nit", "nits"], compact;

    /// Also called fluence.
    pub JoulePerSquareMeter: RadiantExposure = Joule / SquareMeter, symbol = "J/m^2", compact;
    pub JoulePerSquareCentimeter: RadiantExposure = Joule / SquareCentimeter, symbol = "J/cm^2", compact;
    pub MillijoulePerSquareCentimeter: RadiantExposure = Millijoule / SquareCentimeter, symbol = "mJ/cm^2", compact;
}
