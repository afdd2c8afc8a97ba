//! Angle, which is a base here, and solid angle.

use crate::prelude::*;

make_base_measure! {
    pub Radian: Angle, symbol = "rad", prefixes = [], __slot = 7;
    pub Steradian: SolidAngle = Radian^2, symbol = "sr", prefixes = [];

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub Revolution: Angle = 2 * pi * Radian, symbol = "rev", aliases = ["revs", "turn", "turns"];
    pub Degree: Angle = Revolution / 360, symbol = "°", aliases = ["deg"];
    pub Arcminute: Angle = Degree / 60, symbol = "′", aliases = ["arcmin", "'"];
    pub Arcsecond: Angle = Arcminute / 60, symbol = "″", aliases = ["arcsec", "\"", "''", "′′"];
    pub Gradian: Angle = Revolution / 400, symbol = "gon", aliases = ["grad"];

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub Milliradian: Angle = 1e-3 * Radian, symbol = "mrad";

    pub Milliarcsecond: Angle = Arcsecond / 1000, symbol = "mas";

    pub SquareDegree: SolidAngle = Degree^2, symbol = "deg^2";

    pub(crate) const RARE_UNITS;
}
