//! Gauge pressures, densities of noise, metered energy and fuel economy. The prelude has the pressures.
//!
//! ```
//! use units_si::prelude::*;
//!
//! assert_eq!(BarGauge(2.0).to::<Kilopascal>().value, 301.325);
//! ```

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub WattPerHertz: PowerSpectralDensity = Watt / Hertz, symbol = "W/Hz", compact;
    pub DecibelMilliwattPerHertz: PowerSpectralDensity = WattPerHertz / 1000, decibels = power, symbol = "dBm/Hz";

    /// How far a volume of fuel goes.
    pub MeterPerCubicMeter: FuelEconomy = Meter / CubicMeter, symbol = "m/m^3", compact, __fuel;
    pub KilometerPerLiter: FuelEconomy = Kilometer / Liter, symbol = "km/L", aliases = ["kmpl"], compact;

    /// Over the standard atmosphere.
    pub BarGauge: crate::Pressure = Bar, zero = Atmosphere, symbol = "barg", plural = "bars gauge", __yields;
    /// Over the standard atmosphere.
    pub KilopascalGauge: crate::Pressure = Kilopascal, zero = Atmosphere, symbol = "kPag", plural = "kilopascals gauge",
        __yields;
    /// A bar, said to count from a vacuum.
    pub BarAbsolute: crate::Pressure = Bar, symbol = "bara", plural = "bars absolute", compact;

    /// Reactive power over time, as a meter counts it.
    pub VoltAmpereReactiveHour: ReactiveEnergy = VoltAmpereReactive * Hour, symbol = "varh", aliases = ["VArh", "VARh"],
        prefixes = [kilo, mega], compact;
    /// Apparent power over time, as a meter counts it.
    pub VoltAmpereHour: ApparentEnergy = VoltAmpere * Hour, symbol = "VAh", prefixes = [kilo, mega], compact;

    pub KilowattPerKelvin: crate::ThermalConductance = Kilowatt / Kelvin, symbol = "kW/K", compact;

    pub TerabitPerSecond: crate::DataRate = Terabit / Second, symbol = "Tbit/s", aliases = ["Tbps"], compact;
    pub TerabytePerSecond: crate::DataRate = Terabyte / Second, symbol = "TB/s", aliases = ["TBps"], compact;
}
