//! Amount of substance, and what is counted by it.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub Mole: Amount, symbol = "mol", noun = "an amount of substance", compact_prefixes = [femto..=peta], __slot = 5;
    /// A mole of unit charges. It is a base, since only an ion's valence says how many moles of that ion it is.
    pub Equivalent: EquivalentAmount, symbol = "eq", __slot = 11, aliases = ["Eq"], prefixes = [micro, milli], compact;
    /// One over the Avogadro constant.
    pub Particle: Amount = Mole / 6.022_140_76e23, symbol = "particle", compact;
    pub trait AmountOfSubstance = Amount;

    pub Katal: CatalyticActivity = Mole / Second, symbol = "kat", compact_prefixes = [femto..=peta];
    pub EnzymeUnit: CatalyticActivity = Micromole / Minute, symbol = "U", prefixes = [micro..=kilo], compact;

    pub KatalPerCubicMeter: CatalyticActivityConcentration = Katal / CubicMeter, symbol = "kat/m^3", compact;
    pub EnzymeUnitPerLiter: CatalyticActivityConcentration = EnzymeUnit / Liter, symbol = "U/L", compact;

    pub MolePerCubicMeter: MolarConcentration = Mole / CubicMeter, symbol = "mol/m^3", compact;
    pub MolePerLiter: MolarConcentration = Mole / Liter, symbol = "mol/L", compact;
    pub MillimolePerLiter: MolarConcentration = Millimole / Liter, symbol = "mmol/L", compact;
    // It takes no other prefix, so that `KM` and `CM` stay slips for lengths.
    pub Molar: MolarConcentration = Mole / Liter, symbol = "M", plural = "molar", compact;
    pub Millimolar: MolarConcentration = 1e-3 * Molar, symbol = "mM", plural = "millimolar", compact;
    pub Micromolar: MolarConcentration = 1e-6 * Molar, symbol = "µM", plural = "micromolar", compact;
    pub Nanomolar: MolarConcentration = 1e-9 * Molar, symbol = "nM", plural = "nanomolar", compact;
    pub Picomolar: MolarConcentration = 1e-12 * Molar, symbol = "pM", plural = "picomolar", compact;

    pub MolePerKilogram: Molality = Mole / Kilogram, symbol = "mol/kg", compact;

    pub KilogramPerMole: MolarMass = Kilogram / Mole, symbol = "kg/mol", compact;
    pub GramPerMole: MolarMass = Gram / Mole, symbol = "g/mol", compact;

    pub CubicMeterPerMole: MolarVolume = CubicMeter / Mole, symbol = "m^3/mol", compact;
    pub LiterPerMole: MolarVolume = Liter / Mole, symbol = "L/mol", compact;

    pub MolePerSquareMeterSecond: MolarFlux = Mole / (SquareMeter * Second), symbol = "mol/(m^2*s)", compact;

    pub JoulePerMole: MolarEnergy = Joule / Mole, symbol = "J/mol", compact;
    pub KilojoulePerMole: MolarEnergy = Kilojoule / Mole, symbol = "kJ/mol", compact;
    pub KilocaloriePerMole: MolarEnergy = Kilocalorie / Mole, symbol = "kcal/mol", compact;

    pub JoulePerMoleKelvin: MolarEntropy = Joule / (Mole * Kelvin), symbol = "J/(mol*K)", compact;
    pub trait MolarHeatCapacity = MolarEntropy;
}
