//! The quantities of circuits.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub Ampere: Current, symbol = "A", aliases = ["amp", "amps"], prefixes = [milli, micro],
        compact_prefixes = [femto..=peta], __slot = 3;
    pub trait ElectricCurrent = Current;

    pub Coulomb: Charge = Ampere * Second, symbol = "C", compact_prefixes = [femto..=peta];
    pub AmpereHour: Charge = Ampere * Hour, symbol = "Ah", prefixes = [milli];
    pub ElementaryCharge: Charge = 1.602_176_634e-19 * Coulomb, symbol = "e";
    pub trait ElectricCharge = Charge;

    pub Volt: Voltage = Watt / Ampere, symbol = "V", prefixes = [milli, kilo], compact_prefixes = [femto..=peta],
        if_expected = ["VDC", "VAC", "Vrms"];
    pub trait ElectricPotential = Voltage;

    pub Ohm: Resistance = Volt / Ampere, symbol = "Ω", aliases = ["ohm"], prefixes = [kilo, mega],
        compact_prefixes = [femto..=peta];
    pub trait ElectricalResistance = Resistance;

    pub Siemens: Conductance = Ampere / Volt, symbol = "S", aliases = ["mho", "mhos"],
        compact_prefixes = [femto..=peta], not_prefixed = ["PS"];
    pub trait ElectricalConductance = Conductance;

    pub Farad: Capacitance = Coulomb / Volt, symbol = "F", prefixes = [micro, nano, pico],
        compact_prefixes = [femto..=peta];

    /// It stays apart from a [`Power`] by name. A voltage times a current converts to either.
    pub VoltAmpere: ApparentPower = Volt * Ampere, symbol = "VA", prefixes = [milli..=giga], compact;

    /// It stays apart from a [`Power`] by name.
    pub VoltAmpereReactive: ReactivePower = Volt * Ampere, symbol = "var", aliases = ["VAr", "VAR"],
        plural = "volt amperes reactive", prefixes = [milli..=giga], compact;

    pub OhmMeter: Resistivity = Ohm * Meter, symbol = "Ω*m", compact;
    pub OhmCentimeter: Resistivity = Ohm * Centimeter, symbol = "Ω*cm", compact;
    pub trait ElectricalResistivity = Resistivity;

    pub SiemensPerMeter: Conductivity = Siemens / Meter, symbol = "S/m", compact;
    pub MicrosiemensPerCentimeter: Conductivity = Microsiemens / Centimeter, symbol = "µS/cm", compact;
    pub trait ElectricalConductivity = Conductivity;

    pub VoltPerMeter: ElectricField = Volt / Meter, symbol = "V/m", compact;
    pub MicrovoltPerMeter: ElectricField = Microvolt / Meter, symbol = "µV/m", compact;
    pub KilovoltPerMillimeter: ElectricField = Kilovolt / Millimeter, symbol = "kV/mm", compact;

    pub VoltPerRootHertz: VoltageNoiseDensity = Volt / Hertz^(1/2), symbol = "V/√Hz", compact;
    pub NanovoltPerRootHertz: VoltageNoiseDensity = Nanovolt / Hertz^(1/2), symbol = "nV/√Hz", compact;
}
