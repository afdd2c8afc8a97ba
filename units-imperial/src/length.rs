//! Length and area, from the international foot of 1959.

use units_si::prelude::*;

make_derived_measure! {
    pub Inch: Length = 25.4 * Millimeter, symbol = "in", aliases = ["\"", "″", "''", "′′"];
    pub Foot: Length = 12 * Inch, symbol = "ft", aliases = ["'", "′"];
    pub Yard: Length = 3 * Foot, symbol = "yd", aliases = ["yds"];
    pub Mile: Length = 1760 * Yard, symbol = "mi";
    pub Mil: Length = Inch / 1000, symbol = "mil", aliases = ["thou"];

    pub SquareInch: Area = Inch^2, symbol = "in^2";
    pub SquareFoot: Area = Foot^2, symbol = "ft^2", aliases = ["sqft"];
    pub SquareMile: Area = Mile^2, symbol = "mi^2";
    pub Acre: Area = 43_560 * SquareFoot, symbol = "ac";

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub Microinch: Length = 1e-6 * Inch, symbol = "µin";
    pub Hand: Length = 4 * Inch, symbol = "hh";
    pub Fathom: Length = 2 * Yard, symbol = "ftm";
    pub Chain: Length = 22 * Yard, symbol = "ch";
    pub Link: Length = Chain / 100, symbol = "li";
    pub Rod: Length = Chain / 4, symbol = "rod";
    pub Furlong: Length = 10 * Chain, symbol = "fur";
    pub League: Length = 3 * Mile, symbol = "lea";
    /// The PostScript point.
    pub Point: Length = Inch / 72, symbol = "pt";
    /// The PostScript pica.
    pub Pica: Length = 12 * Point, symbol = "pica", aliases = ["pc"];
    /// The foot of older US surveys, two parts in a million longer (as GNU Units 2.22 defines it).
    pub UsSurveyFoot: Length = 1200 / 3937 * Meter, symbol = "ftUS", name = "US survey foot";

    pub SquareYard: Area = Yard^2, symbol = "yd^2";
    pub CircularMil: Area = pi / 4 * Mil^2, symbol = "cmil", prefixes = [];

    pub InchToTheFourth: SecondMomentOfArea = Inch^4, symbol = "in^4", plural = "inches to the fourth";

    pub(crate) const RARE_UNITS;
}
