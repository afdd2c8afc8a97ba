//! Gains in decibels, levels such as dBm, and intervals of frequency.
//!
//! A level is a point and a gain the difference between two, as with temperatures.
//!
//! ```
//! # use units_si::prelude::*;
//! let sent: DecibelMilliwatt = Watt(1.0).to();
//! let received = sent + Decibel(3.0) - Decibel(100.0);
//! assert_eq!(received.to_string(), "-67 dBm");
//! assert!(received < Nanowatt(1.0));
//! ```
//!
//! Zero watts is minus infinity. A negative power is NaN, or an error from [`try_to`](Measure::try_to).

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    /// A gain. It becomes a number by [`power_ratio`](crate::GainOps::power_ratio) or `amplitude_ratio`.
    pub Decibel: LogarithmicRatio, symbol = "dB", noun = "a gain in decibels", __slot = 9, __yields;
    pub Neper: LogarithmicRatio = 20 / ln10 * Decibel, symbol = "Np", compact;

    pub DecibelPerMeter: AttenuationCoefficient = Decibel / Meter, symbol = "dB/m", compact;
    pub DecibelPerKilometer: AttenuationCoefficient = Decibel / Kilometer, symbol = "dB/km", compact;

    pub DecibelMilliwatt: crate::Power = Milliwatt, decibels = power, symbol = "dBm", aliases = ["dBmW"];
    pub DecibelWatt: crate::Power = Watt, decibels = power, symbol = "dBW";
    pub DecibelVolt: crate::Voltage = Volt, decibels = amplitude, symbol = "dBV";
    /// Its reference puts a milliwatt into 600 Ω.
    pub DecibelUnloaded: crate::Voltage = 0.6^(1/2) * Volt, decibels = amplitude, symbol = "dBu",
        aliases = ["dBv"], plural = "decibels unloaded";
    pub DecibelMicrovolt: crate::Voltage = Microvolt, decibels = amplitude, symbol = "dBµV";
    pub DecibelMicrovoltPerMeter: crate::ElectricField = MicrovoltPerMeter, decibels = amplitude, symbol = "dBµV/m";
    /// Sound pressure level in air.
    pub DecibelSoundPressure: crate::Pressure = 20 * Micropascal, decibels = amplitude, symbol = "dB SPL",
        aliases = ["dBSPL", "dB_SPL"], plural = "decibels sound pressure";
    /// A radar cross-section.
    pub DecibelSquareMeter: crate::Area = SquareMeter, decibels = power, symbol = "dBsm";
    /// A bandwidth, or a carrier over a density of noise.
    pub DecibelHertz: crate::Frequency = Hertz, decibels = power, symbol = "dB-Hz", aliases = ["dBHz"];

    /// A doubling of frequency.
    pub Octave: FrequencyInterval, symbol = "oct", __slot = 10, compact;
    /// A tenfold rise of frequency.
    pub Decade: FrequencyInterval = ln10 / ln2 * Octave, symbol = "dec", compact;
}
