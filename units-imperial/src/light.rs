//! Photometry.

use units_si::prelude::*;

use crate::prelude::*;

make_derived_measure! {
    pub FootCandle: Illuminance = Lumen / SquareFoot, symbol = "fc";
    pub FootLambert: Luminance = Candela / (pi * SquareFoot), symbol = "fL";

    pub(crate) const RARE_UNITS;
}
