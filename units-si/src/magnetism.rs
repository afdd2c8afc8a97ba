//! Magnetic quantities.

use crate::prelude::*;

make_base_measure! {
    pub Weber: MagneticFlux = Volt * Second, symbol = "Wb", prefixes = [];
    pub Tesla: MagneticFluxDensity = Weber / SquareMeter, symbol = "T", prefixes = [milli, micro, nano];
    pub AmperePerMeter: MagneticFieldStrength = Ampere / Meter, symbol = "A/m";
    pub Henry: Inductance = Weber / Ampere, symbol = "H", prefixes = [milli, micro, nano];

    pub(crate) const FIRST_UNITS;
}
