//! Magnetic quantities.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub Weber: MagneticFlux = Volt * Second, symbol = "Wb", compact_prefixes = [femto..=peta];

    pub Tesla: MagneticFluxDensity = Weber / SquareMeter, symbol = "T", prefixes = [micro],
        compact_prefixes = [mega, femto..=peta], not_prefixed = ["MT"];

    pub Henry: Inductance = Weber / Ampere, symbol = "H", compact_prefixes = [femto..=peta];

    pub AmperePerMeter: MagneticFieldStrength = Ampere / Meter, symbol = "A/m", compact;
    pub trait SurfaceElectricCurrentDensity = MagneticFieldStrength;

    pub AmpereSquareMeter: MagneticMoment = Ampere * SquareMeter, symbol = "A*m^2", compact;
    pub JoulePerTesla: MagneticMoment = Joule / Tesla, symbol = "J/T", compact;

    pub HenryPerMeter: MagneticPermeability = Henry / Meter, symbol = "H/m", compact;
}
