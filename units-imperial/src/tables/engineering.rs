//! Gauge pressure, loads per foot and miles per gallon. The prelude has the pressure.

use units_si::engineering::*;
use units_si::prelude::*;

use crate::prelude::*;

make_derived_measure! {
    #![__catalogue]

    /// Over the standard atmosphere.
    pub PsiGauge: Pressure = PoundForcePerSquareInch, zero = Atmosphere, symbol = "psig", plural = "psi gauge", __yields;

    pub PoundForcePerFoot: Stiffness = PoundForce / Foot, symbol = "plf", compact;
    pub KipPerFoot: Stiffness = Kip / Foot, symbol = "klf", compact;

    pub MilePerUsGallon: FuelEconomy = Mile / UsGallon, symbol = "mpg", name = "mile per US gallon",
        __contested = ["mpg"], compact;
    pub MilePerImperialGallon: FuelEconomy = Mile / ImperialGallon, symbol = "mpg_imp",
        aliases = ["imp mpg", "UK mpg", "mpg"], compact;
}
