//! Temperatures, and the differences between them.

use crate::prelude::*;

make_base_measure! {
    /// The kelvin is both a temperature and a difference.
    pub Kelvin: TemperatureDifference, readings = Temperature, symbol = "K", prefixes = [milli], __slot = 4,
        aliases = ["°K", "degK", "deg K", "degrees Kelvin"];

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub Celsius: Temperature = Kelvin, zero = 273.15 * Kelvin, symbol = "°C", name = "degree Celsius",
        aliases = ["C", "° C", "deg C", "degrees C", "centigrade"];
    /// What many sensors report, as an integer.
    pub Millicelsius: Temperature = Millikelvin, zero = 273.15 * Kelvin, symbol = "m°C", name = "millidegree Celsius",
        plural = "millidegrees Celsius";

    pub(crate) const UNITS;
}
