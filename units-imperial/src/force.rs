//! Force, torque and pressure.

use units_si::prelude::*;

use crate::prelude::*;

make_derived_measure! {
    pub PoundForce: Force = Pound * StandardGravity, symbol = "lbf", aliases = ["lb", "lbs", "pound", "pounds"];

    /// A torque. The energy is [`struct@FootPoundForce`].
    pub PoundForceFoot: Torque = PoundForce * Foot / Radian, symbol = "lbf*ft";

    pub PoundForcePerSquareInch: Pressure = PoundForce / SquareInch, symbol = "psi", aliases = ["psia"];
    /// Conventional, with a fixed density.
    pub InchOfMercury: Pressure = MillimeterOfMercury * Inch / Millimeter, symbol = "inHg", aliases = ["in Hg"];

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub OunceForce: Force = PoundForce / 16, symbol = "ozf", aliases = ["oz", "ounce", "ounces"];
    pub Kip: Force = 1000 * PoundForce, symbol = "kip";
    pub Poundal: Force = Pound * FootPerSecondSquared, symbol = "pdl";

    pub PoundForceInch: Torque = PoundForce * Inch / Radian, symbol = "lbf*in";
    pub OunceForceInch: Torque = OunceForce * Inch / Radian, symbol = "ozf*in";
    pub PoundForceSecond: Momentum = PoundForce * Second, symbol = "lbf*s";
    pub PoundForcePerInch: Stiffness = PoundForce / Inch, symbol = "lbf/in";

    pub KipPerSquareInch: Pressure = Kip / SquareInch, symbol = "ksi";
    pub PoundForcePerSquareFoot: Pressure = PoundForce / SquareFoot, symbol = "psf";
    /// Conventional, with a fixed density.
    pub InchOfWater: Pressure = CentimeterOfWater * Inch / Centimeter, symbol = "inH2O", aliases = ["inH₂O"];
    /// Conventional, with a fixed density.
    pub FootOfWater: Pressure = 12 * InchOfWater, symbol = "ftH2O", aliases = ["ftH₂O"];

    pub(crate) const RARE_UNITS;
}
