//! Force, torque and momentum.

use crate::prelude::*;

make_base_measure! {
    pub Newton: Force = Kilogram * Meter / Second^2, symbol = "N", prefixes = [milli, kilo, mega];
    /// Energy per angle, so that a torque times an angle is work.
    pub NewtonMeter: Torque = Newton * Meter / Radian, symbol = "N*m", aliases = ["Nm"];
    pub KilogramMeterPerSecond: Momentum = Kilogram * Meter / Second, symbol = "kg*m/s";
    /// A torque times a time.
    pub JouleSecondPerRadian: AngularMomentum = Joule * Second / Radian, symbol = "J*s/rad";
    pub KilogramSquareMeter: MomentOfInertia = Kilogram * Meter^2, symbol = "kg*m^2";
    pub NewtonPerMeter: Stiffness = Newton / Meter, symbol = "N/m";

    pub trait SurfaceTension = Stiffness;

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub KilogramForce: Force = Kilogram * StandardGravity, symbol = "kgf";

    pub KilonewtonMeter: Torque = Kilonewton * Meter / Radian, symbol = "kN*m", aliases = ["kNm"];
    pub KilogramForceMeter: Torque = KilogramForce * Meter / Radian, symbol = "kgf*m";

    pub NewtonSecond: Momentum = Newton * Second, symbol = "N*s", aliases = ["Ns"];
    pub NewtonPerMillimeter: Stiffness = Newton / Millimeter, symbol = "N/mm";

    pub(crate) const OTHER_UNITS;
}
