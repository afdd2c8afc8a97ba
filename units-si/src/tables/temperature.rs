//! Temperatures, and the differences between them.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    /// A temperature from the true zero. Two of them subtract to a [`DeltaKelvin`](type@DeltaKelvin).
    pub Kelvin: TemperatureDifference, readings = Temperature, symbol = "K", prefixes = [milli],
        compact_prefixes = [femto..=peta], __slot = 4, __difference = DeltaKelvin,
        aliases = ["°K", "degK", "deg K", "degrees Kelvin", "K_abs", "absolute kelvin", "absolute kelvins", "AbsoluteKelvin"];
    /// Only ever a difference. Inside a formula it is the kelvin.
    pub DeltaKelvin: TemperatureDifference = Kelvin, symbol = "ΔK", __yields;
    pub Celsius: Temperature = Kelvin, zero = 273.15 * Kelvin, symbol = "°C", name = "degree Celsius",
        aliases = ["C", "° C", "deg C", "degrees C", "centigrade", "Cel"];
    /// What many sensors report, as an integer.
    pub Millicelsius: Temperature = Millikelvin, zero = 273.15 * Kelvin, symbol = "m°C", name = "millidegree Celsius",
        plural = "millidegrees Celsius";
    pub trait ThermodynamicTemperature = Temperature;
    pub trait TemperatureInterval = TemperatureDifference;

    pub KelvinPerMeter: TemperatureGradient = Kelvin / Meter, symbol = "K/m", compact;
    pub KelvinPerKilometer: TemperatureGradient = Kelvin / Kilometer, symbol = "K/km", compact;
}
