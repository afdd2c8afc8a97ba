//! Pure numbers.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    /// It prints as the bare number.
    pub Unitless: Ratio = 1, symbol = "1", plural = "unitless";
    pub Percent: Ratio = 1 / 100, symbol = "%", aliases = ["%RH", "% RH"];
    pub Permille: Ratio = 1 / 1000, symbol = "‰", if_expected = ["ppt"], compact;
    pub BasisPoint: Ratio = 1e-4, symbol = "‱", compact;
    pub PartPerMillion: Ratio = 1e-6, symbol = "ppm";
    pub PartPerBillion: Ratio = 1e-9, symbol = "ppb", compact;
    /// Some write `ppt` for parts per thousand, which is [`Permille`](type@Permille).
    pub PartPerTrillion: Ratio = 1e-12, symbol = "ppt", __contested = ["ppt"], compact;
    pub PartPerQuadrillion: Ratio = 1e-15, symbol = "ppq", compact;
    pub trait Strain = Ratio;
    pub trait Stretch = Ratio;
}
