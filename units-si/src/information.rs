//! Information, which is a base here, and data rate.

use crate::prelude::*;

make_base_measure! {
    pub Bit: Information, symbol = "bit", aliases = ["b"], prefixes = [mega, kibi], __slot = 8;
    pub BitPerSecond: DataRate = Bit / Second, symbol = "bit/s", aliases = ["bps"];

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub Byte: Information = 8 * Bit, symbol = "B", prefixes = [kilo, mega, giga, kibi, mebi, gibi];

    pub MegabitPerSecond: DataRate = Megabit / Second, symbol = "Mbit/s", aliases = ["Mbps"];
    pub MegabytePerSecond: DataRate = Megabyte / Second, symbol = "MB/s", aliases = ["MBps"];

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub Kilobit: Information = 1e3 * Bit, symbol = "kbit";
    pub Gigabit: Information = 1e9 * Bit, symbol = "Gbit";
    pub Terabyte: Information = 1e12 * Byte, symbol = "TB";
    pub Tebibyte: Information = 2^40 * Byte, symbol = "TiB";

    pub KilobitPerSecond: DataRate = Kilobit / Second, symbol = "kbit/s", aliases = ["kbps"];
    pub GigabitPerSecond: DataRate = Gigabit / Second, symbol = "Gbit/s", aliases = ["Gbps"];
    pub BytePerSecond: DataRate = Byte / Second, symbol = "B/s", aliases = ["Bps"];

    pub(crate) const RARE_UNITS;
}
