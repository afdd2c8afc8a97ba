//! Magnetic quantities.

use crate::prelude::*;

make_base_measure! {
    pub Weber: MagneticFlux = Volt * Second, symbol = "Wb", prefixes = [];
    pub Tesla: MagneticFluxDensity = Weber / SquareMeter, symbol = "T", prefixes = [micro];
    pub Henry: Inductance = Weber / Ampere, symbol = "H", prefixes = [];

    pub(crate) const FIRST_UNITS;
}

#[cfg(feature = "all-units")]
make_base_measure! {
    //! Needs the feature `all-units`.

    pub AmperePerMeter: MagneticFieldStrength = Ampere / Meter, symbol = "A/m";

    pub(crate) const RARE_FIRST_UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub Millitesla: MagneticFluxDensity = 1e-3 * Tesla, symbol = "mT";
    pub Nanotesla: MagneticFluxDensity = 1e-9 * Tesla, symbol = "nT";
    pub Millihenry: Inductance = 1e-3 * Henry, symbol = "mH";
    pub Microhenry: Inductance = 1e-6 * Henry, symbol = "µH";
    pub Nanohenry: Inductance = 1e-9 * Henry, symbol = "nH";

    pub(crate) const RARE_UNITS;
}
