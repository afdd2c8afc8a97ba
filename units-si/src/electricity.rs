//! Electric quantities.

use crate::prelude::*;

make_base_measure! {
    pub Ampere: Current, symbol = "A", aliases = ["amp", "amps"], prefixes = [kilo, milli, micro, nano], __slot = 3;
    pub Coulomb: Charge = Ampere * Second, symbol = "C", prefixes = [micro];
    pub Volt: Voltage = Watt / Ampere, symbol = "V", prefixes = [micro, milli, kilo];
    pub Ohm: Resistance = Volt / Ampere, symbol = "Ω", aliases = ["ohm"], prefixes = [milli, kilo, mega];
    pub Siemens: Conductance = Ampere / Volt, symbol = "S", prefixes = [milli];
    pub OhmMeter: Resistivity = Ohm * Meter, symbol = "Ω*m";
    pub SiemensPerMeter: Conductivity = Siemens / Meter, symbol = "S/m";
    pub Farad: Capacitance = Coulomb / Volt, symbol = "F", prefixes = [micro, nano, pico];
    pub VoltPerMeter: ElectricField = Volt / Meter, symbol = "V/m";

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub AmpereHour: Charge = Ampere * Hour, symbol = "Ah", prefixes = [milli];
    pub ElementaryCharge: Charge = 1.602_176_634e-19 * Coulomb, symbol = "e";

    pub(crate) const OTHER_UNITS;
}
