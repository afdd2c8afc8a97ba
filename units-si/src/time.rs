//! Time and frequency.

use crate::prelude::*;

make_base_measure! {
    pub Second: Time, symbol = "s", aliases = ["sec", "secs"], prefixes = [milli, micro, nano], __slot = 2;
    /// Cycles per second, with no angle: a turn per second is an [`AngularVelocity`].
    pub Hertz: Frequency = 1 / Second, symbol = "Hz", prefixes = [kilo, mega, giga];

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub Minute: Time = 60 * Second, symbol = "min", aliases = ["mins"];
    pub Hour: Time = 60 * Minute, symbol = "h", aliases = ["hr", "hrs"];
    pub Day: Time = 24 * Hour, symbol = "d";
    pub Week: Time = 7 * Day, symbol = "wk", aliases = ["wks"];
    pub JulianYear: Time = 365.25 * Day, symbol = "a", name = "Julian year", aliases = ["yr", "yrs", "year", "years"],
        prefixes = [], not_prefixed = ["ha", "Pa"];

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub Picosecond: Time = 1e-12 * Second, symbol = "ps";
    pub Terahertz: Frequency = 1e12 * Hertz, symbol = "THz";

    pub(crate) const RARE_UNITS;
}
