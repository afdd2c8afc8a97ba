//! Length, area and volume.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub Meter: Length, symbol = "m", prefixes = [kilo, deci, centi, milli, nano], compact_prefixes = [femto..=peta],
        if_expected = ["M"], __slot = 1;
    pub Micrometer: Length = 1e-6 * Meter, symbol = "µm", aliases = ["micron", "microns"];
    pub NauticalMile: Length = 1852 * Meter, symbol = "nmi", aliases = ["NM"], if_expected = ["nm"];
    pub Angstrom: Length = 1e-10 * Meter, symbol = "Å", aliases = ["A\u{30a}", "ångström", "ångströms"], compact;
    /// The atomic unit of length. Measured, not defined: this is the value of CODATA 2022.
    pub BohrRadius: Length = 5.291_772_105_44e-11 * Meter, symbol = "bohr", name = "Bohr radius",
        plural = "Bohr radii", compact;
    pub trait Displacement = Length;

    pub SquareMeter: Area = Meter^2, symbol = "m^2";
    pub SquareKilometer: Area = Kilometer^2, symbol = "km^2";
    pub SquareCentimeter: Area = Centimeter^2, symbol = "cm^2";
    pub SquareMillimeter: Area = Millimeter^2, symbol = "mm^2";
    pub SquareMicrometer: Area = Micrometer^2, symbol = "µm^2", compact;
    pub Hectare: Area = (100 * Meter)^2, symbol = "ha";
    pub Are: Area = (10 * Meter)^2, symbol = "are", compact;
    pub Barn: Area = 100 * Femtometer^2, symbol = "b", prefixes = [], compact,
        not_prefixed = ["cb", "db", "dab", "hb", "b/s"];

    pub CubicMeter: Volume = Meter^3, symbol = "m^3";
    pub CubicDecimeter: Volume = Decimeter^3, symbol = "dm^3", compact;
    pub CubicCentimeter: Volume = Centimeter^3, symbol = "cm^3", aliases = ["cc"];
    pub CubicMillimeter: Volume = Millimeter^3, symbol = "mm^3";
    pub Liter: Volume = Decimeter^3, symbol = "L", aliases = ["l"], prefixes = [deci, centi, milli, micro],
        compact_prefixes = [hecto, femto..=peta], not_prefixed = ["fL"], __contested = ["ML"];
    /// `fL` is the foot-lambert, unless a volume is expected.
    pub Femtoliter: Volume = 1e-15 * Liter, symbol = "fl", if_expected = ["fL"], compact;

    pub MeterToTheFourth: SecondMomentOfArea = Meter^4, symbol = "m^4", plural = "meters to the fourth", compact;
    pub MillimeterToTheFourth: SecondMomentOfArea = Millimeter^4, symbol = "mm^4",
        plural = "millimeters to the fourth", compact;

    pub ReciprocalMeter: Wavenumber = 1 / Meter, symbol = "m^-1", compact;
    pub Diopter: Wavenumber = 1 / Meter, symbol = "dpt", aliases = ["dioptre", "dioptres"], compact;
    pub trait ReciprocalLength = Wavenumber;
    pub trait LinearNumberDensity = Wavenumber;
}
