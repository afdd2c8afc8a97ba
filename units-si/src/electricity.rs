//! Electric quantities.

use crate::prelude::*;

make_base_measure! {
    pub Ampere: Current, symbol = "A", aliases = ["amp", "amps"], prefixes = [milli, micro], __slot = 3;
    pub Coulomb: Charge = Ampere * Second, symbol = "C", prefixes = [];
    pub Volt: Voltage = Watt / Ampere, symbol = "V", prefixes = [milli, kilo];
    pub Ohm: Resistance = Volt / Ampere, symbol = "Ω", aliases = ["ohm"], prefixes = [kilo, mega];
    pub Siemens: Conductance = Ampere / Volt, symbol = "S", prefixes = [], not_prefixed = ["PS"];
    pub Farad: Capacitance = Coulomb / Volt, symbol = "F", prefixes = [micro, nano, pico];

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub AmpereHour: Charge = Ampere * Hour, symbol = "Ah", prefixes = [milli];
    pub ElementaryCharge: Charge = 1.602_176_634e-19 * Coulomb, symbol = "e";

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_base_measure! {
    //! Needs the feature `all-units`.

    pub OhmMeter: Resistivity = Ohm * Meter, symbol = "Ω*m";
    pub SiemensPerMeter: Conductivity = Siemens / Meter, symbol = "S/m";
    pub VoltPerMeter: ElectricField = Volt / Meter, symbol = "V/m";

    pub(crate) const RARE_FIRST_UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub Kiloampere: Current = 1e3 * Ampere, symbol = "kA";
    pub Nanoampere: Current = 1e-9 * Ampere, symbol = "nA";
    pub Microcoulomb: Charge = 1e-6 * Coulomb, symbol = "µC";
    pub Microvolt: Voltage = 1e-6 * Volt, symbol = "µV";
    pub Milliohm: Resistance = 1e-3 * Ohm, symbol = "mΩ";
    pub Millisiemens: Conductance = 1e-3 * Siemens, symbol = "mS";

    pub(crate) const RARE_UNITS;
}
