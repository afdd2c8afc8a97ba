//! Information, which is a base here, and data rate.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub Bit: Information, symbol = "bit", aliases = ["b"], prefixes = [mega, kibi],
        compact_prefixes = [kilo..=tera, kibi..=gibi], __slot = 8;
    pub Byte: Information = 8 * Bit, symbol = "B", aliases = ["octet", "octets"],
        prefixes = [kilo, mega, giga, kibi, mebi, gibi], compact_prefixes = [tera, peta, tebi, pebi];
    pub Nibble: Information = 4 * Bit, symbol = "nibble", compact;
    pub Shannon: Information = Bit, symbol = "Sh", compact;
    pub Nat: Information = Bit / ln2, symbol = "nat", compact;
    pub Hartley: Information = ln10 / ln2 * Bit, symbol = "Hart", compact;

    pub BitPerSecond: DataRate = Bit / Second, symbol = "bit/s", aliases = ["bps", "b/s"];
    pub KilobitPerSecond: DataRate = Kilobit / Second, symbol = "kbit/s", aliases = ["kbps"], compact;
    pub MegabitPerSecond: DataRate = Megabit / Second, symbol = "Mbit/s", aliases = ["Mbps"];
    pub GigabitPerSecond: DataRate = Gigabit / Second, symbol = "Gbit/s", aliases = ["Gbps"], compact;
    pub BytePerSecond: DataRate = Byte / Second, symbol = "B/s", aliases = ["Bps"], compact;
    pub KilobytePerSecond: DataRate = Kilobyte / Second, symbol = "kB/s", aliases = ["kBps"], compact;
    pub MegabytePerSecond: DataRate = Megabyte / Second, symbol = "MB/s", aliases = ["MBps"];
    pub GigabytePerSecond: DataRate = Gigabyte / Second, symbol = "GB/s", aliases = ["GBps"], compact;
    pub trait InformationRate = DataRate;

    /// Symbols per second. A symbol may carry any number of bits, so this is no [`DataRate`].
    pub Baud: SymbolRate = 1 / Second, symbol = "Bd", plural = "baud", prefixes = [kilo..=giga], compact;
}
