//! Volume. US and imperial measures share their names, so each has a symbol that says which it is.

use units_si::prelude::*;

use crate::prelude::*;

make_derived_measure! {
    #![__catalogue]

    pub CubicInch: Volume = Inch^3, symbol = "in^3";
    pub CubicFoot: Volume = Foot^3, symbol = "ft^3";
    pub UsGallon: Volume = 231 * CubicInch, symbol = "US gal", name = "US gallon",
        aliases = ["gal", "gallon", "gallons"];
    /// The liquid quart.
    pub UsQuart: Volume = UsGallon / 4, symbol = "US qt", name = "US quart",
        aliases = ["qt", "quart", "quarts", "liquid quart", "liquid quarts"];
    /// The liquid pint.
    pub UsPint: Volume = UsQuart / 2, symbol = "US pt", name = "US pint",
        aliases = ["pt", "pint", "pints", "liquid pint", "liquid pints"];
    /// The customary cup, not the 240 mL of food labels.
    pub UsCup: Volume = UsPint / 2, symbol = "cup", name = "US cup", aliases = ["cups"];
    pub UsFluidOunce: Volume = UsCup / 8, symbol = "US fl oz", name = "US fluid ounce",
        aliases = ["fl oz", "fl. oz", "floz", "fluid ounce", "fluid ounces"], if_expected = ["oz", "ounce", "ounces"];
    pub UsTablespoon: Volume = UsFluidOunce / 2, symbol = "tbsp", name = "US tablespoon",
        aliases = ["Tbsp", "tablespoon", "tablespoons",
        "tbsps", "Tbsps"],
        if_expected = ["Tbs", "tbs", "TBS"];
    pub UsTeaspoon: Volume = UsTablespoon / 3, symbol = "tsp", name = "US teaspoon",
        aliases = ["teaspoon", "teaspoons",
        "tsps"];
    pub ImperialGallon: Volume = 4.54609 * Liter, symbol = "imp gal", aliases = ["UK gal", "gal", "gallon", "gallons"];
    pub ImperialQuart: Volume = ImperialGallon / 4, symbol = "imp qt", aliases = ["qt", "quart", "quarts"];
    pub ImperialPint: Volume = ImperialQuart / 2, symbol = "imp pt", aliases = ["pt", "pint", "pints"];
    pub ImperialFluidOunce: Volume = ImperialPint / 20, symbol = "imp fl oz",
        aliases = ["fl oz", "fl. oz", "floz", "fluid ounce", "fluid ounces"], if_expected = ["oz", "ounce", "ounces"];
    pub CubicYard: Volume = Yard^3, symbol = "yd^3", compact;
    pub AcreFoot: Volume = Acre * Foot, symbol = "ac*ft", compact;
    pub UsBushel: Volume = 2150.42 * CubicInch, symbol = "bu", name = "US bushel", aliases = ["bushel", "bushels"],
        compact;
    pub OilBarrel: Volume = 42 * UsGallon, symbol = "bbl", aliases = ["barrel", "barrels"], compact;
    pub UsGill: Volume = UsPint / 4, symbol = "US gi", name = "US gill", aliases = ["gill", "gills"], compact;
    pub ImperialGill: Volume = ImperialPint / 4, symbol = "imp gi", aliases = ["gill", "gills"], compact;
    pub UsPeck: Volume = UsBushel / 4, symbol = "pk", name = "US peck", aliases = ["peck", "pecks"], compact;
    pub UsDryQuart: Volume = UsPeck / 8, symbol = "dry qt", name = "US dry quart",
        aliases = ["dry quart", "dry quarts"], compact;
    pub UsDryPint: Volume = UsDryQuart / 2, symbol = "dry pt", name = "US dry pint",
        aliases = ["dry pint", "dry pints"], compact;
    /// Firewood.
    pub Cord: Volume = 128 * CubicFoot, symbol = "cord", compact;
    /// By which gas and water are billed. The first C is a Roman hundred.
    pub HundredCubicFoot: Volume = 100 * CubicFoot, symbol = "CCF", aliases = ["Ccf", "ccf"],
        plural = "hundred cubic feet", compact;
    /// The M is a Roman thousand.
    pub ThousandCubicFoot: Volume = 1000 * CubicFoot, symbol = "Mcf", aliases = ["MCF", "mcf"],
        plural = "thousand cubic feet", compact;
}
