//! Photometry.

use crate::prelude::*;

make_base_measure! {
    pub Candela: LuminousIntensity, symbol = "cd", prefixes = [], __slot = 6;
    pub Lumen: LuminousFlux = Candela * Steradian, symbol = "lm", prefixes = [];
    pub Lux: Illuminance = Lumen / SquareMeter, symbol = "lx", prefixes = [];

    pub(crate) const FIRST_UNITS;
}

#[cfg(feature = "all-units")]
make_base_measure! {
    //! Needs the feature `all-units`.

    pub CandelaPerSquareMeter: Luminance = Candela / SquareMeter, symbol = "cd/m^2", aliases = ["nit", "nits"];

    pub(crate) const RARE_FIRST_UNITS;
}
