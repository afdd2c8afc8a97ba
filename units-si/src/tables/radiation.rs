//! Radioactivity and dose. They share exponents with other quantities, and stay apart from them by name.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub Becquerel: Radioactivity = 1 / Second, symbol = "Bq", compact_prefixes = [femto..=peta];
    pub Curie: Radioactivity = 3.7e10 * Becquerel, symbol = "Ci", prefixes = [micro, milli], compact;
    pub DisintegrationPerMinute: Radioactivity = Becquerel / 60, symbol = "dpm", compact;

    pub BecquerelPerKilogram: SpecificRadioactivity = Becquerel / Kilogram, symbol = "Bq/kg", compact;

    pub BecquerelPerMole: MolarRadioactivity = Becquerel / Mole, symbol = "Bq/mol", compact;

    pub Gray: AbsorbedDose = Joule / Kilogram, symbol = "Gy", compact_prefixes = [femto..=peta];

    pub Sievert: EquivalentDose = Joule / Kilogram, symbol = "Sv", compact_prefixes = [femto..=peta];
}
