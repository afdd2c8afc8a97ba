//! Information, which is a base here, and data rate.

use crate::prelude::*;

make_base_measure! {
    pub Bit: Information, symbol = "bit", aliases = ["b"], prefixes = [kilo, mega, giga, kibi], __slot = 8;
    pub BitPerSecond: DataRate = Bit / Second, symbol = "bit/s", aliases = ["bps"];

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub Byte: Information = 8 * Bit, symbol = "B", prefixes = [kilo, mega, giga, tera, kibi, mebi, gibi, tebi];

    pub KilobitPerSecond: DataRate = Kilobit / Second, symbol = "kbit/s", aliases = ["kbps"];
    pub MegabitPerSecond: DataRate = Megabit / Second, symbol = "Mbit/s", aliases = ["Mbps"];
    pub GigabitPerSecond: DataRate = Gigabit / Second, symbol = "Gbit/s", aliases = ["Gbps"];
    pub BytePerSecond: DataRate = Byte / Second, symbol = "B/s", aliases = ["Bps"];
    pub MegabytePerSecond: DataRate = Megabyte / Second, symbol = "MB/s", aliases = ["MBps"];

    pub(crate) const OTHER_UNITS;
}
