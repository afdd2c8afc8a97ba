//! Time and frequency.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub Second: Time, symbol = "s", aliases = ["sec", "secs"], prefixes = [milli, micro, nano],
        compact_prefixes = [femto..=peta], __slot = 2;
    pub Minute: Time = 60 * Second, symbol = "min", aliases = ["mins"];
    pub Hour: Time = 60 * Minute, symbol = "h", aliases = ["hr", "hrs"];
    pub Day: Time = 24 * Hour, symbol = "d";
    pub Week: Time = 7 * Day, symbol = "wk", aliases = ["wks"];
    pub JulianYear: Time = 365.25 * Day, symbol = "a", name = "Julian year", aliases = ["yr", "yrs", "year", "years"],
        prefixes = [], not_prefixed = ["ha", "Pa"];
    pub Shake: Time = 10 * Nanosecond, symbol = "shake", compact;

    /// Cycles per second, with no angle: a turn per second is an [`AngularVelocity`].
    pub Hertz: Frequency = 1 / Second, symbol = "Hz", prefixes = [kilo, mega, giga], compact_prefixes = [femto..=peta],
        __cycles;

    pub HertzPerSecond: FrequencyDrift = Hertz / Second, symbol = "Hz/s", compact;
    pub MegahertzPerSecond: FrequencyDrift = Megahertz / Second, symbol = "MHz/s", compact;
}
