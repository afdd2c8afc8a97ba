//! The rates and coefficients of continuum mechanics.
//!
//! Stress and modulus are a [`Pressure`], and strain and stretch a [`Ratio`].

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub ReciprocalPascal: Compliance = 1 / Pascal, symbol = "Pa^-1", compact;
    pub trait CompressibilityCoefficient = Compliance;

    /// The same size as a kilogram per second, which is a [`MassFlowRate`].
    pub NewtonSecondPerMeter: Damping = Newton * Second / Meter, symbol = "N*s/m", compact;

    pub PascalPerSecond: StressRate = Pascal / Second, symbol = "Pa/s", compact;

    pub ReciprocalSecond: StrainRate = 1 / Second, symbol = "s^-1", compact;
    pub trait StretchRate = StrainRate;
    pub trait ReciprocalTime = StrainRate;

    pub KelvinPerSecond: TemperatureRate = Kelvin / Second, symbol = "K/s", compact;

    /// Also the unit of fracture toughness.
    pub PascalRootMeter: StressIntensity = Pascal * Meter^(1/2), symbol = "Pa*√m", compact;
    pub MegapascalRootMeter: StressIntensity = Megapascal * Meter^(1/2), symbol = "MPa*√m", compact;
}
