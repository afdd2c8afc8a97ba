//! Physical constants, from CODATA 2022.
//!
//! ```
//! use units_si::{constants, prelude::*};
//!
//! let photon = constants::PLANCK * Gigahertz(500_000.0);
//! assert_eq!(format!("{:.3}", photon.to::<Electronvolt>()), "2.068 eV");
//! ```

use crate::Pow;
use crate::prelude::*;

macro_rules! constants {
    ($($(#[$docs:meta])+ pub const $name:ident: $type:ty = $value:expr;)+) => {
        $($(#[$docs])+ pub const $name: $type = <$type>::new($value);)+

        /// The physical constants, each rounded to `f32`.
        #[doc(hidden)]
        #[allow(clippy::excessive_precision, reason = "each is written once, for `f64`")]
        pub mod single {
            use crate::Pow;
            use crate::f32::prelude::*;

            $($(#[$docs])+ pub const $name: $type = <$type>::new($value as f32);)+
        }
    };
}

constants! {
    /// Δν<sub>Cs</sub>, the hyperfine frequency of caesium 133. Exact: it defines the second.
    pub const CAESIUM_FREQUENCY: Hertz = 9_192_631_770.0;
    /// c. Exact: it defines the meter.
    pub const SPEED_OF_LIGHT: MeterPerSecond = 299_792_458.0;
    /// h. Exact: it defines the kilogram.
    pub const PLANCK: JouleSecond = 6.626_070_15e-34;
    /// e. Exact: it defines the ampere.
    pub const ELEMENTARY_CHARGE: Coulomb = 1.602_176_634e-19;
    /// k. Exact: it defines the kelvin.
    pub const BOLTZMANN: JoulePerKelvin = 1.380_649e-23;
    /// N<sub>A</sub>. Exact: it defines the mole.
    pub const AVOGADRO: Pow<Mole, -1> = 6.022_140_76e23;
    /// K<sub>cd</sub>, at 540 THz. Exact: it defines the candela.
    pub const LUMINOUS_EFFICACY: Per<Lumen, Watt> = 683.0;

    /// ħ, which is h per turn. It is per radian, so that ħω is an energy.
    pub const REDUCED_PLANCK: Per<JouleSecond, Radian> = 1.054_571_817_646_156_5e-34;
    /// R, which is N<sub>A</sub>k.
    pub const MOLAR_GAS: Per<JoulePerKelvin, Mole> = 8.314_462_618_153_24;
    /// R, by its other name.
    pub const GAS_CONSTANT: Per<JoulePerKelvin, Mole> = 8.314_462_618_153_24;
    /// σ, which is 2π⁵k⁴/(15h³c²).
    pub const STEFAN_BOLTZMANN: Per<Watt, Times<SquareMeter, Pow<Kelvin, 4>>> = 5.670_374_419_184_429_4e-8;
    /// g<sub>n</sub>. Exact, by convention.
    pub const STANDARD_GRAVITY: MeterPerSecondSquared = 9.806_65;

    /// G. Measured, to 2.2 parts in 10⁵.
    pub const GRAVITATIONAL: Per<CubicMeter, Times<Kilogram, Pow<Second, 2>>> = 6.674_30e-11;
    /// ε₀. Measured, to 1.6 parts in 10¹⁰.
    pub const VACUUM_PERMITTIVITY: Per<Farad, Meter> = 8.854_187_818_8e-12;
    /// μ₀. Measured, to 1.6 parts in 10¹⁰.
    pub const VACUUM_PERMEABILITY: Per<Henry, Meter> = 1.256_637_061_27e-6;
    /// m<sub>e</sub>. Measured, to 3.1 parts in 10¹⁰.
    pub const ELECTRON_MASS: Kilogram = 9.109_383_713_9e-31;
    /// m<sub>p</sub>. Measured, to 3.1 parts in 10¹⁰.
    pub const PROTON_MASS: Kilogram = 1.672_621_925_95e-27;
}
