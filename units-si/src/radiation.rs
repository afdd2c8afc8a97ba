//! Radioactivity and dose. They share exponents with other quantities, and stay apart from them by name.

use crate::prelude::*;

make_base_measure! {
    pub Becquerel: Radioactivity = 1 / Second, symbol = "Bq", prefixes = [mega];
    pub Gray: AbsorbedDose = Joule / Kilogram, symbol = "Gy", prefixes = [milli];
    pub Sievert: EquivalentDose = Joule / Kilogram, symbol = "Sv", prefixes = [milli, micro];

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub Curie: Radioactivity = 3.7e10 * Becquerel, symbol = "Ci", prefixes = [];

    pub(crate) const OTHER_UNITS;
}
