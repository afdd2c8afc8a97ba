//! Length, area and volume.

use crate::prelude::*;

make_base_measure! {
    pub Meter: Length, symbol = "m", prefixes = [kilo, deci, centi, milli, nano], __slot = 1;
    pub SquareMeter: Area = Meter^2, symbol = "m^2";
    pub CubicMeter: Volume = Meter^3, symbol = "m^3";

    pub trait Displacement = Length;

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub Micrometer: Length = 1e-6 * Meter, symbol = "µm", aliases = ["micron", "microns"];
    pub NauticalMile: Length = 1852 * Meter, symbol = "nmi", aliases = ["NM"];

    pub SquareKilometer: Area = Kilometer^2, symbol = "km^2";
    pub SquareCentimeter: Area = Centimeter^2, symbol = "cm^2";
    pub SquareMillimeter: Area = Millimeter^2, symbol = "mm^2";
    pub Hectare: Area = (100 * Meter)^2, symbol = "ha";

    pub CubicCentimeter: Volume = Centimeter^3, symbol = "cm^3", aliases = ["cc"];
    pub CubicMillimeter: Volume = Millimeter^3, symbol = "mm^3";
    pub Liter: Volume = Decimeter^3, symbol = "L", aliases = ["l"], prefixes = [deci, centi, milli, micro],
        not_prefixed = ["fL"];

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_base_measure! {
    //! Needs the feature `all-units`.

    pub MeterToTheFourth: SecondMomentOfArea = Meter^4, symbol = "m^4", plural = "meters to the fourth";
    pub ReciprocalMeter: Wavenumber = 1 / Meter, symbol = "m^-1";

    pub(crate) const RARE_FIRST_UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub Picometer: Length = 1e-12 * Meter, symbol = "pm";
    pub Femtometer: Length = 1e-15 * Meter, symbol = "fm";

    pub Angstrom: Length = 1e-10 * Meter, symbol = "Å", aliases = ["A\u{30a}", "ångström", "ångströms"];

    pub Barn: Area = 100 * Femtometer^2, symbol = "b", prefixes = [];

    pub MillimeterToTheFourth: SecondMomentOfArea = Millimeter^4, symbol = "mm^4", plural = "millimeters to the fourth";

    pub(crate) const RARE_UNITS;
}
