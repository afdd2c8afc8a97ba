//! Force, torque and momentum.

use crate::prelude::*;

make_base_measure! {
    pub Newton: Force = Kilogram * Meter / Second^2, symbol = "N", prefixes = [kilo];
    /// Energy per angle, so that a torque times an angle is work.
    pub NewtonMeter: Torque = Newton * Meter / Radian, symbol = "N*m", aliases = ["Nm"];
    pub KilogramMeterPerSecond: Momentum = Kilogram * Meter / Second, symbol = "kg*m/s";
    pub NewtonPerMeter: Stiffness = Newton / Meter, symbol = "N/m";

    pub trait SurfaceTension = Stiffness;

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub KilogramForce: Force = Kilogram * StandardGravity, symbol = "kgf";

    pub NewtonSecond: Momentum = Newton * Second, symbol = "N*s", aliases = ["Ns"];

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_base_measure! {
    //! Needs the feature `all-units`.

    /// A torque times a time.
    pub JouleSecondPerRadian: AngularMomentum = Joule * Second / Radian, symbol = "J*s/rad";
    pub KilogramSquareMeter: MomentOfInertia = Kilogram * Meter^2, symbol = "kg*m^2";

    pub(crate) const RARE_FIRST_UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub Millinewton: Force = 1e-3 * Newton, symbol = "mN";
    pub Meganewton: Force = 1e6 * Newton, symbol = "MN";

    pub KilonewtonMeter: Torque = Kilonewton * Meter / Radian, symbol = "kN*m", aliases = ["kNm"];
    pub KilogramForceMeter: Torque = KilogramForce * Meter / Radian, symbol = "kgf*m";

    pub NewtonPerMillimeter: Stiffness = Newton / Millimeter, symbol = "N/mm";

    pub(crate) const RARE_UNITS;
}
