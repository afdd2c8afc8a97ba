//! Volume. US and imperial measures share their names, so each has a symbol that says which it is.

use units_si::prelude::*;

use crate::prelude::*;

make_derived_measure! {
    pub CubicInch: Volume = Inch^3, symbol = "in^3";
    pub CubicFoot: Volume = Foot^3, symbol = "ft^3";

    pub UsGallon: Volume = 231 * CubicInch, symbol = "US gal", name = "US gallon",
        aliases = ["gal", "gallon", "gallons"];
    /// The liquid quart.
    pub UsQuart: Volume = UsGallon / 4, symbol = "US qt", name = "US quart", aliases = ["qt", "quart", "quarts"];
    /// The liquid pint.
    pub UsPint: Volume = UsQuart / 2, symbol = "US pt", name = "US pint", aliases = ["pt", "pint", "pints"];
    /// The customary cup, not the 240 mL of food labels.
    pub UsCup: Volume = UsPint / 2, symbol = "cup", name = "US cup", aliases = ["cups"];
    pub UsFluidOunce: Volume = UsCup / 8, symbol = "US fl oz", name = "US fluid ounce",
        aliases = ["fl oz", "fl. oz", "floz", "fluid ounce", "fluid ounces"];
    pub UsTablespoon: Volume = UsFluidOunce / 2, symbol = "tbsp", name = "US tablespoon",
        aliases = ["Tbsp", "tablespoon", "tablespoons"];
    pub UsTeaspoon: Volume = UsTablespoon / 3, symbol = "tsp", name = "US teaspoon",
        aliases = ["teaspoon", "teaspoons"];

    pub ImperialGallon: Volume = 4.54609 * Liter, symbol = "imp gal", aliases = ["UK gal", "gal", "gallon", "gallons"];
    pub ImperialQuart: Volume = ImperialGallon / 4, symbol = "imp qt", aliases = ["qt", "quart", "quarts"];
    pub ImperialPint: Volume = ImperialQuart / 2, symbol = "imp pt", aliases = ["pt", "pint", "pints"];
    pub ImperialFluidOunce: Volume = ImperialPint / 20, symbol = "imp fl oz",
        aliases = ["fl oz", "fl. oz", "floz", "fluid ounce", "fluid ounces"];

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub CubicYard: Volume = Yard^3, symbol = "yd^3";
    pub AcreFoot: Volume = Acre * Foot, symbol = "ac*ft";

    pub UsBushel: Volume = 2150.42 * CubicInch, symbol = "bu", name = "US bushel", aliases = ["bushel", "bushels"];
    pub OilBarrel: Volume = 42 * UsGallon, symbol = "bbl", aliases = ["barrel", "barrels"];

    pub(crate) const RARE_UNITS;
}
