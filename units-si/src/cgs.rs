//! The centimeter–gram–second system: the coherent unit of every mechanical and thermal quantity, and the older units
//! that are still met. It is outside the prelude.
//!
//! The electromagnetic units are their SI equivalents, with the SI's exponents.

use crate::prelude::*;
#[doc(no_inline)]
pub use crate::prelude::{
    Centimeter, CubicCentimeter, Gram, GramPerCubicCentimeter, Hertz, Kelvin, Radian, RadianPerSecond,
    RadianPerSecondSquared, Second, SquareCentimeter,
};
#[cfg(feature = "all-units")]
#[doc(no_inline)]
pub use crate::prelude::{KelvinPerSecond, ReciprocalKelvin, ReciprocalSecond};

make_derived_measure! {
    pub Galileo: Acceleration = Centimeter / Second^2, symbol = "Gal", prefixes = [];

    pub Dyne: Force = Gram * Galileo, symbol = "dyn", prefixes = [];
    pub Barye: Pressure = Dyne / SquareCentimeter, symbol = "Ba";

    pub Erg: Energy = Dyne * Centimeter, symbol = "erg";

    pub Abampere: Current = 10 * Ampere, symbol = "abA", aliases = ["biot"];

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub ReciprocalCentimeter: Wavenumber = 1 / Centimeter, symbol = "cm^-1", aliases = ["kayser"];
    pub CentimeterToTheFourth: SecondMomentOfArea = Centimeter^4, symbol = "cm^4", plural = "centimeters to the fourth";
    pub CentimeterPerSecond: Velocity = Centimeter / Second, symbol = "cm/s";
    pub CentimeterPerSecondCubed: Jerk = Centimeter / Second^3, symbol = "cm/s^3";

    pub GramPerCentimeter: LinearDensity = Gram / Centimeter, symbol = "g/cm";
    pub GramPerSquareCentimeter: AreaDensity = Gram / SquareCentimeter, symbol = "g/cm^2";
    pub CubicCentimeterPerGram: SpecificVolume = CubicCentimeter / Gram, symbol = "cm^3/g";
    pub GramSquareCentimeter: MomentOfInertia = Gram * Centimeter^2, symbol = "g*cm^2";
    pub GramCentimeterPerSecond: Momentum = Gram * Centimeter / Second, symbol = "g*cm/s";

    pub DyneCentimeter: Torque = Dyne * Centimeter / Radian, symbol = "dyn*cm";
    pub DynePerCentimeter: Stiffness = Dyne / Centimeter, symbol = "dyn/cm";
    pub DyneSecondPerCentimeter: Damping = Dyne * Second / Centimeter, symbol = "dyn*s/cm";
    pub ReciprocalBarye: Compliance = 1 / Barye, symbol = "Ba^-1";
    pub BaryePerSecond: StressRate = Barye / Second, symbol = "Ba/s";

    pub GramPerSecond: MassFlowRate = Gram / Second, symbol = "g/s";
    pub CubicCentimeterPerSecond: VolumeFlowRate = CubicCentimeter / Second, symbol = "cm^3/s";
    pub Poise: DynamicViscosity = Barye * Second, symbol = "P", plural = "poise", prefixes = [centi];
    pub Stokes: KinematicViscosity = SquareCentimeter / Second, symbol = "St", prefixes = [centi];

    pub ErgPerSecond: Power = Erg / Second, symbol = "erg/s";
    pub ErgSecond: Action = Erg * Second, symbol = "erg*s";
    pub ErgSecondPerRadian: AngularMomentum = Erg * Second / Radian, symbol = "erg*s/rad";
    pub ErgPerGram: SpecificEnergy = Erg / Gram, symbol = "erg/g";
    pub ErgPerKelvin: Entropy = Erg / Kelvin, symbol = "erg/K";
    pub ErgPerGramKelvin: SpecificEntropy = Erg / (Gram * Kelvin), symbol = "erg/(g*K)";
    pub ErgPerSecondCentimeterKelvin: ThermalConductivity = Erg / (Second * Centimeter * Kelvin),
        symbol = "erg/(s*cm*K)";
    pub ErgPerSecondSquareCentimeter: HeatFlux = Erg / (Second * SquareCentimeter), symbol = "erg/(s*cm^2)";
    pub ErgPerSecondSquareCentimeterKelvin: HeatTransferCoefficient = ErgPerSecondSquareCentimeter / Kelvin,
        symbol = "erg/(s*cm^2*K)";
    pub KelvinSecondPerErg: ThermalResistance = Kelvin * Second / Erg, symbol = "K*s/erg";

    pub Statampere: Current = Abampere / 29_979_245_800, symbol = "statA";
    pub Statcoulomb: Charge = Statampere * Second, symbol = "statC", aliases = ["franklin"];
    pub Statvolt: Voltage = Erg / Statcoulomb, symbol = "statV";
    pub Maxwell: MagneticFlux = Erg / Abampere, symbol = "Mx";
    pub Gauss: MagneticFluxDensity = Maxwell / SquareCentimeter, symbol = "G", prefixes = [];
    pub Oersted: MagneticFieldStrength = Abampere / (4 * pi * Centimeter), symbol = "Oe", prefixes = [];

    pub Phot: Illuminance = Lumen / SquareCentimeter, symbol = "ph";
    pub Stilb: Luminance = Candela / SquareCentimeter, symbol = "sb";
    pub Lambert: Luminance = Stilb / pi, symbol = "La";
    pub Rad: AbsorbedDose = 100 * Erg / Gram, symbol = "rd", name = "radiation absorbed dose", aliases = ["rad"],
        prefixes = [];
    pub Rem: EquivalentDose = Sievert / 100, symbol = "rem", prefixes = [];

    pub(crate) const RARE_UNITS;
}
