//! Radioactivity and dose. They share exponents with other quantities, and stay apart from them by name.

use crate::prelude::*;

make_base_measure! {
    pub Becquerel: Radioactivity = 1 / Second, symbol = "Bq", prefixes = [];
    pub Gray: AbsorbedDose = Joule / Kilogram, symbol = "Gy", prefixes = [];
    pub Sievert: EquivalentDose = Joule / Kilogram, symbol = "Sv", prefixes = [];

    pub(crate) const FIRST_UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub Megabecquerel: Radioactivity = 1e6 * Becquerel, symbol = "MBq";
    pub Milligray: AbsorbedDose = 1e-3 * Gray, symbol = "mGy";
    pub Millisievert: EquivalentDose = 1e-3 * Sievert, symbol = "mSv";
    pub Microsievert: EquivalentDose = 1e-6 * Sievert, symbol = "µSv";

    pub Curie: Radioactivity = 3.7e10 * Becquerel, symbol = "Ci", prefixes = [];

    pub(crate) const RARE_UNITS;
}
