//! Force, torque and momentum.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub Newton: Force = Kilogram * Meter / Second^2, symbol = "N", prefixes = [kilo], compact_prefixes = [femto..=peta];
    pub KilogramForce: Force = Kilogram * StandardGravity, symbol = "kgf";
    pub GramForce: Force = Gram * StandardGravity, symbol = "gf", compact;
    pub TonneForce: Force = Tonne * StandardGravity, symbol = "tf", compact;

    /// Energy per angle, so that a torque times an angle is work.
    pub NewtonMeter: Torque = Newton * Meter / Radian, symbol = "N*m", aliases = ["Nm"], if_expected = ["NM"];
    pub KilonewtonMeter: Torque = Kilonewton * Meter / Radian, symbol = "kN*m", aliases = ["kNm"], compact;
    pub MillinewtonMeter: Torque = Millinewton * Meter / Radian, symbol = "mN*m", aliases = ["mNm"], compact;
    pub KilogramForceMeter: Torque = KilogramForce * Meter / Radian, symbol = "kgf*m", compact;

    pub KilogramMeterPerSecond: Momentum = Kilogram * Meter / Second, symbol = "kg*m/s";
    pub NewtonSecond: Momentum = Newton * Second, symbol = "N*s", aliases = ["Ns"];

    pub NewtonPerMeter: Stiffness = Newton / Meter, symbol = "N/m";
    pub NewtonPerMillimeter: Stiffness = Newton / Millimeter, symbol = "N/mm", compact;
    pub MillinewtonPerMeter: Stiffness = Millinewton / Meter, symbol = "mN/m", compact;
    pub KilonewtonPerMeter: Stiffness = Kilonewton / Meter, symbol = "kN/m", compact;
    pub trait SurfaceTension = Stiffness;

    /// A torque times a time.
    pub JouleSecondPerRadian: AngularMomentum = Joule * Second / Radian, symbol = "J*s/rad", compact;

    pub KilogramSquareMeter: MomentOfInertia = Kilogram * Meter^2, symbol = "kg*m^2", compact;
}
