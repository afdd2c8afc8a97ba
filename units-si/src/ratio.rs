//! Pure numbers.

use crate::prelude::*;

make_base_measure! {
    /// It prints as the bare number.
    pub Unitless: Ratio = 1, symbol = "1", plural = "unitless";

    pub trait Strain = Ratio;
    pub trait Stretch = Ratio;

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub Percent: Ratio = 1 / 100, symbol = "%";
    pub PartPerMillion: Ratio = 1e-6, symbol = "ppm";

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub Permille: Ratio = 1 / 1000, symbol = "‰";
    pub PartPerBillion: Ratio = 1e-9, symbol = "ppb";

    pub(crate) const RARE_UNITS;
}
