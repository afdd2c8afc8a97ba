//! Mass and density, from the international pound of 1959.

use units_si::prelude::*;

use crate::prelude::*;

make_derived_measure! {
    #![__catalogue]

    pub Pound: Mass = 0.453_592_37 * Kilogram, symbol = "lb", aliases = ["lbs", "lbm"];
    pub Ounce: Mass = Pound / 16, symbol = "oz";
    pub Stone: Mass = 14 * Pound, symbol = "st";
    pub ShortTon: Mass = 2000 * Pound, symbol = "short ton", aliases = ["ton", "tons",
        "US ton", "US tons"];
    pub LongTon: Mass = 160 * Stone, symbol = "long ton", aliases = ["ton", "tons",
        "UK ton", "UK tons", "imperial ton", "imperial tons"];
    pub Slug: Mass = PoundForce / FootPerSecondSquared, symbol = "slug";
    pub Grain: Mass = Pound / 7000, symbol = "gr", compact;
    pub ShortHundredweight: Mass = 100 * Pound, symbol = "short cwt", aliases = ["cwt"], compact;
    pub LongHundredweight: Mass = 8 * Stone, symbol = "long cwt", aliases = ["cwt"], compact;
    pub Pennyweight: Mass = 24 * Grain, symbol = "dwt", compact;
    pub TroyOunce: Mass = 20 * Pennyweight, symbol = "oz t", aliases = ["ozt"], compact;
    pub TroyPound: Mass = 12 * TroyOunce, symbol = "lb t", compact;
    /// As many milligrams as a short ton has troy ounces.
    pub AssayTon: Mass = Milligram * ShortTon / TroyOunce, symbol = "assay ton", compact;

    pub PoundPerCubicFoot: Density = Pound / CubicFoot, symbol = "lb/ft^3", compact;
    pub PoundPerCubicInch: Density = Pound / CubicInch, symbol = "lb/in^3", compact;
    pub SlugPerCubicFoot: Density = Slug / CubicFoot, symbol = "slug/ft^3", compact;
    pub PoundPerUsGallon: Density = Pound / UsGallon, symbol = "ppg", name = "pound per US gallon", compact;

    pub PoundPerFoot: LinearDensity = Pound / Foot, symbol = "lb/ft", compact;
    pub PoundSquareFoot: MomentOfInertia = Pound * SquareFoot, symbol = "lb*ft^2", compact;
    pub PoundMole: Amount = Mole * Pound / Gram, symbol = "lbmol", aliases = ["lb-mol", "lb-mole"], compact;
}
