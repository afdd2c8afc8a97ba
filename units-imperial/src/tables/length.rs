//! Length and area, from the international foot of 1959.

use units_si::prelude::*;

make_derived_measure! {
    #![__catalogue]

    pub Inch: Length = 25.4 * Millimeter, symbol = "in", aliases = ["\"", "″", "''", "′′"];
    pub Foot: Length = 12 * Inch, symbol = "ft", aliases = ["'", "′"];
    pub Yard: Length = 3 * Foot, symbol = "yd", aliases = ["yds"];
    pub Mile: Length = 1760 * Yard, symbol = "mi";
    pub Mil: Length = Inch / 1000, symbol = "mil", aliases = ["thou"];
    pub Microinch: Length = 1e-6 * Inch, symbol = "µin", compact;
    pub Hand: Length = 4 * Inch, symbol = "hh", compact;
    pub Fathom: Length = 2 * Yard, symbol = "ftm", compact;
    pub Chain: Length = 22 * Yard, symbol = "ch", compact;
    pub Link: Length = Chain / 100, symbol = "li", compact;
    pub Rod: Length = Chain / 4, symbol = "rod", compact;
    pub Furlong: Length = 10 * Chain, symbol = "fur", compact;
    pub League: Length = 3 * Mile, symbol = "lea", compact;
    /// The PostScript point.
    pub Point: Length = Inch / 72, symbol = "pt", compact;
    /// The PostScript pica.
    pub Pica: Length = 12 * Point, symbol = "pica", aliases = ["pc"], compact;
    /// The foot of older US surveys, two parts in a million longer (as GNU Units 2.22 defines it).
    pub UsSurveyFoot: Length = 1200 / 3937 * Meter, symbol = "ftUS", name = "US survey foot", compact;
    pub UsSurveyMile: Length = 5280 * UsSurveyFoot, symbol = "miUS", name = "US survey mile", compact;
    /// The mile of radar.
    pub DataMile: Length = 6000 * Foot, symbol = "data mile", compact;

    pub SquareInch: Area = Inch^2, symbol = "in^2";
    pub SquareFoot: Area = Foot^2, symbol = "ft^2", aliases = ["sqft"];
    pub SquareMile: Area = Mile^2, symbol = "mi^2";
    pub Acre: Area = 43_560 * SquareFoot, symbol = "ac";
    pub SquareYard: Area = Yard^2, symbol = "yd^2", compact;
    pub CircularMil: Area = pi / 4 * Mil^2, symbol = "cmil", prefixes = [kilo], compact;

    pub InchToTheFourth: SecondMomentOfArea = Inch^4, symbol = "in^4", plural = "inches to the fourth", compact;
}
