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
#[doc(no_inline)]
pub use crate::prelude::{KelvinPerSecond, ReciprocalKelvin, ReciprocalSecond};

make_derived_measure! {
    #![__catalogue]

    pub Galileo: Acceleration = Centimeter / Second^2, symbol = "Gal", prefixes = [], not_prefixed = ["gal"];
    pub Dyne: Force = Gram * Galileo, symbol = "dyn", prefixes = [];
    pub Barye: Pressure = Dyne / SquareCentimeter, symbol = "Ba";
    pub Erg: Energy = Dyne * Centimeter, symbol = "erg";

    pub Abampere: Current = 10 * Ampere, symbol = "abA", aliases = ["biot"];
    pub Statampere: Current = Abampere / 29_979_245_800, symbol = "statA", compact;
    pub Gilbert: Current = Abampere / (4 * pi), symbol = "Gi", compact;

    pub ReciprocalCentimeter: Wavenumber = 1 / Centimeter, symbol = "cm^-1", aliases = ["kayser"], compact;
    pub CentimeterToTheFourth: SecondMomentOfArea = Centimeter^4, symbol = "cm^4",
        plural = "centimeters to the fourth", compact;
    pub CentimeterPerSecond: Velocity = Centimeter / Second, symbol = "cm/s", compact;
    pub CentimeterPerSecondCubed: Jerk = Centimeter / Second^3, symbol = "cm/s^3", compact;
    pub GramPerCentimeter: LinearDensity = Gram / Centimeter, symbol = "g/cm", compact;
    pub GramPerSquareCentimeter: AreaDensity = Gram / SquareCentimeter, symbol = "g/cm^2", compact;
    pub CubicCentimeterPerGram: SpecificVolume = CubicCentimeter / Gram, symbol = "cm^3/g", compact;
    pub GramSquareCentimeter: MomentOfInertia = Gram * Centimeter^2, symbol = "g*cm^2", compact;
    pub GramCentimeterPerSecond: Momentum = Gram * Centimeter / Second, symbol = "g*cm/s", compact;
    pub DyneCentimeter: Torque = Dyne * Centimeter / Radian, symbol = "dyn*cm", compact;
    pub DynePerCentimeter: Stiffness = Dyne / Centimeter, symbol = "dyn/cm", compact;
    pub DyneSecondPerCentimeter: Damping = Dyne * Second / Centimeter, symbol = "dyn*s/cm", compact;
    pub ReciprocalBarye: Compliance = 1 / Barye, symbol = "Ba^-1", compact;
    pub BaryePerSecond: StressRate = Barye / Second, symbol = "Ba/s", compact;
    pub GramPerSecond: MassFlowRate = Gram / Second, symbol = "g/s", compact;
    pub CubicCentimeterPerSecond: VolumeFlowRate = CubicCentimeter / Second, symbol = "cm^3/s", compact;
    pub Poise: DynamicViscosity = Barye * Second, symbol = "P", plural = "poise", prefixes = [centi], compact;
    pub Stokes: KinematicViscosity = SquareCentimeter / Second, symbol = "St", prefixes = [centi], compact;
    pub ErgPerSecond: Power = Erg / Second, symbol = "erg/s", compact;
    pub ErgSecond: Action = Erg * Second, symbol = "erg*s", compact;
    pub ErgSecondPerRadian: AngularMomentum = Erg * Second / Radian, symbol = "erg*s/rad", compact;
    pub ErgPerGram: SpecificEnergy = Erg / Gram, symbol = "erg/g", compact;
    pub ErgPerKelvin: Entropy = Erg / Kelvin, symbol = "erg/K", compact;
    pub ErgPerGramKelvin: SpecificEntropy = Erg / (Gram * Kelvin), symbol = "erg/(g*K)", compact;
    pub ErgPerSecondCentimeterKelvin: ThermalConductivity = Erg / (Second * Centimeter * Kelvin),
        symbol = "erg/(s*cm*K)", compact;
    pub ErgPerSecondSquareCentimeter: HeatFlux = Erg / (Second * SquareCentimeter), symbol = "erg/(s*cm^2)", compact;
    pub ErgPerSecondSquareCentimeterKelvin: HeatTransferCoefficient = ErgPerSecondSquareCentimeter / Kelvin,
        symbol = "erg/(s*cm^2*K)", compact;
    pub KelvinSecondPerErg: ThermalResistance = Kelvin * Second / Erg, symbol = "K*s/erg", compact;

    pub Statcoulomb: Charge = Statampere * Second, symbol = "statC", aliases = ["franklin"], compact;
    pub Abcoulomb: Charge = Abampere * Second, symbol = "abC", compact;

    pub Statvolt: Voltage = Erg / Statcoulomb, symbol = "statV", compact;
    pub Abvolt: Voltage = Erg / Abcoulomb, symbol = "abV", compact;

    pub Maxwell: MagneticFlux = Erg / Abampere, symbol = "Mx", compact;
    pub Gauss: MagneticFluxDensity = Maxwell / SquareCentimeter, symbol = "G", prefixes = [], compact;
    pub Oersted: MagneticFieldStrength = Abampere / (4 * pi * Centimeter), symbol = "Oe", prefixes = [], compact;
    pub Phot: Illuminance = Lumen / SquareCentimeter, symbol = "ph", compact;

    pub Stilb: Luminance = Candela / SquareCentimeter, symbol = "sb", compact;
    pub Lambert: Luminance = Stilb / pi, symbol = "La", compact;

    pub Rad: AbsorbedDose = 100 * Erg / Gram, symbol = "rd", name = "radiation absorbed dose", aliases = ["rad"],
        prefixes = [], compact;
    pub Rem: EquivalentDose = Sievert / 100, symbol = "rem", prefixes = [], compact;
    pub CentimeterSecond: Absement = Centimeter * Second, symbol = "cm*s", compact;
    pub SecondPerCentimeter: InverseVelocity = Second / Centimeter, symbol = "s/cm", compact;
    pub RadianPerCentimeter: Curvature = Radian / Centimeter, symbol = "rad/cm", compact;
    pub SquareCentimeterPerGram: SpecificArea = SquareCentimeter / Gram, symbol = "cm^2/g", compact;

    pub Abohm: Resistance = Abvolt / Abampere, symbol = "abΩ", compact;
    pub Statohm: Resistance = Statvolt / Statampere, symbol = "statΩ", compact;

    pub Absiemens: Conductance = Abampere / Abvolt, symbol = "abS", aliases = ["abmho", "abmhos"], compact;
    pub Statsiemens: Conductance = Statampere / Statvolt, symbol = "statS", aliases = ["statmho", "statmhos"], compact;

    pub Abfarad: Capacitance = Abcoulomb / Abvolt, symbol = "abF", compact;
    pub Statfarad: Capacitance = Statcoulomb / Statvolt, symbol = "statF", compact;

    pub Abhenry: Inductance = Abohm * Second, symbol = "abH", compact;
    pub Stathenry: Inductance = Statohm * Second, symbol = "statH", compact;
}
