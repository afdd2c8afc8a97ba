//! The rates and coefficients of continuum mechanics.
//!
//! Stress and modulus are a [`Pressure`], and strain and stretch a [`Ratio`].

use crate::prelude::*;

make_base_measure! {
    pub ReciprocalPascal: Compliance = 1 / Pascal, symbol = "Pa^-1";
    /// The same size as a kilogram per second, which is a [`MassFlowRate`].
    pub NewtonSecondPerMeter: Damping = Newton * Second / Meter, symbol = "N*s/m";
    pub PascalPerSecond: StressRate = Pascal / Second, symbol = "Pa/s";
    pub ReciprocalSecond: StrainRate = 1 / Second, symbol = "s^-1";
    pub KelvinPerSecond: TemperatureRate = Kelvin / Second, symbol = "K/s";

    pub trait StretchRate = StrainRate;
    pub trait ReciprocalTime = StrainRate;

    pub(crate) const RARE_FIRST_UNITS;
}
