//! Force, torque and pressure.

use units_si::prelude::*;

use crate::prelude::*;

make_derived_measure! {
    #![__catalogue]

    pub PoundForce: Force = Pound * StandardGravity, symbol = "lbf", aliases = ["lb", "lbs", "pound", "pounds"];
    pub OunceForce: Force = PoundForce / 16, symbol = "ozf", aliases = ["oz", "ounce", "ounces"], compact;
    pub Kip: Force = 1000 * PoundForce, symbol = "kip", aliases = ["klbf"], compact;
    pub Poundal: Force = Pound * FootPerSecondSquared, symbol = "pdl", compact;
    /// The force of a short ton.
    pub ShortTonForce: Force = 2000 * PoundForce, symbol = "tonf", compact;

    /// A torque. The energy is [`struct@FootPoundForce`].
    pub PoundForceFoot: Torque = PoundForce * Foot / Radian, symbol = "lbf*ft";
    pub PoundForceInch: Torque = PoundForce * Inch / Radian, symbol = "lbf*in", compact;
    pub OunceForceInch: Torque = OunceForce * Inch / Radian, symbol = "ozf*in", compact;

    pub PoundForcePerSquareInch: Pressure = PoundForce / SquareInch, symbol = "psi", aliases = ["psia"];
    /// Conventional, with a fixed density.
    pub InchOfMercury: Pressure = MillimeterOfMercury * Inch / Millimeter, symbol = "inHg", aliases = ["in Hg"];
    pub KipPerSquareInch: Pressure = Kip / SquareInch, symbol = "ksi", compact;
    pub PoundForcePerSquareFoot: Pressure = PoundForce / SquareFoot, symbol = "psf", compact;
    /// Conventional, with a fixed density.
    pub InchOfWater: Pressure = CentimeterOfWater * Inch / Centimeter, symbol = "inH2O",
        aliases = ["inH₂O", "in H2O", "in H₂O"], compact;
    /// Conventional, with a fixed density.
    pub FootOfWater: Pressure = 12 * InchOfWater, symbol = "ftH2O", aliases = ["ftH₂O", "ft H2O", "ft H₂O"], compact;
    /// Conventional, with a fixed density.
    pub FootOfMercury: Pressure = 12 * InchOfMercury, symbol = "ftHg", aliases = ["ft Hg"], compact;

    pub PoundForceSecond: Momentum = PoundForce * Second, symbol = "lbf*s", compact;
    pub PoundForcePerInch: Stiffness = PoundForce / Inch, symbol = "lbf/in", compact;
}
