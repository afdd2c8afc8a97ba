//! Mass and density, from the international pound of 1959.

use units_si::prelude::*;

use crate::prelude::*;

make_derived_measure! {
    pub Pound: Mass = 0.453_592_37 * Kilogram, symbol = "lb", aliases = ["lbs", "lbm"];
    pub Ounce: Mass = Pound / 16, symbol = "oz";
    pub Stone: Mass = 14 * Pound, symbol = "st";
    pub ShortTon: Mass = 2000 * Pound, symbol = "short ton", aliases = ["ton", "tons"];
    pub LongTon: Mass = 160 * Stone, symbol = "long ton", aliases = ["ton", "tons"];
    pub Slug: Mass = PoundForce / FootPerSecondSquared, symbol = "slug";

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub Grain: Mass = Pound / 7000, symbol = "gr";
    pub ShortHundredweight: Mass = 100 * Pound, symbol = "short cwt", aliases = ["cwt"];
    pub LongHundredweight: Mass = 8 * Stone, symbol = "long cwt", aliases = ["cwt"];
    pub Pennyweight: Mass = 24 * Grain, symbol = "dwt";
    pub TroyOunce: Mass = 20 * Pennyweight, symbol = "oz t", aliases = ["ozt"];

    pub PoundPerCubicFoot: Density = Pound / CubicFoot, symbol = "lb/ft^3";
    pub PoundPerCubicInch: Density = Pound / CubicInch, symbol = "lb/in^3";
    pub SlugPerCubicFoot: Density = Slug / CubicFoot, symbol = "slug/ft^3";
    pub PoundPerFoot: LinearDensity = Pound / Foot, symbol = "lb/ft";
    pub PoundSquareFoot: MomentOfInertia = Pound * SquareFoot, symbol = "lb*ft^2";

    pub(crate) const RARE_UNITS;
}
