//! Amount of substance, and what is counted by it.

use crate::prelude::*;

make_base_measure! {
    pub Mole: Amount, symbol = "mol", noun = "an amount of substance", prefixes = [], __slot = 5;
    pub Katal: CatalyticActivity = Mole / Second, symbol = "kat", prefixes = [];

    pub(crate) const FIRST_UNITS;
}

#[cfg(feature = "all-units")]
make_base_measure! {
    //! Needs the feature `all-units`.

    pub MolePerCubicMeter: MolarConcentration = Mole / CubicMeter, symbol = "mol/m^3";
    pub KilogramPerMole: MolarMass = Kilogram / Mole, symbol = "kg/mol";
    pub JoulePerMole: MolarEnergy = Joule / Mole, symbol = "J/mol";
    pub JoulePerMoleKelvin: MolarEntropy = Joule / (Mole * Kelvin), symbol = "J/(mol*K)";

    pub(crate) const RARE_FIRST_UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub Kilomole: Amount = 1e3 * Mole, symbol = "kmol";
    pub Millimole: Amount = 1e-3 * Mole, symbol = "mmol";
    pub Micromole: Amount = 1e-6 * Mole, symbol = "µmol";

    pub EnzymeUnit: CatalyticActivity = Micromole / Minute, symbol = "U";
    pub MolePerLiter: MolarConcentration = Mole / Liter, symbol = "mol/L", aliases = ["molar"];
    pub MillimolePerLiter: MolarConcentration = Millimole / Liter, symbol = "mmol/L";
    pub GramPerMole: MolarMass = Gram / Mole, symbol = "g/mol";
    pub KilojoulePerMole: MolarEnergy = Kilojoule / Mole, symbol = "kJ/mol";
    pub KilocaloriePerMole: MolarEnergy = Kilocalorie / Mole, symbol = "kcal/mol";

    pub(crate) const RARE_UNITS;
}
