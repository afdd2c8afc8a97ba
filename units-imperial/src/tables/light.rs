//! Photometry.

use units_si::prelude::*;

use crate::prelude::*;

make_derived_measure! {
    #![__catalogue]

    pub FootCandle: Illuminance = Lumen / SquareFoot, symbol = "fc", compact;
    pub FootLambert: Luminance = Candela / (pi * SquareFoot), symbol = "fL", compact;
}
