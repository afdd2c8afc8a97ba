//! Kelvins that are only a temperature, or only a difference. [`Kelvin`](type@Kelvin) is both, and converts to either.
//!
//! ```
//! use units_si::{AbsoluteKelvin, DeltaKelvin, constants::BOLTZMANN, prelude::*};
//!
//! let (hot, cold) = (AbsoluteKelvin(310.0), AbsoluteKelvin(300.0));
//! assert_eq!(hot - cold, DeltaKelvin(10.0));
//! assert!((BOLTZMANN * cold).approx_eq(Joule(4.141947e-21)));
//! ```

use crate::prelude::*;

make_derived_measure! {
    #![__catalogue(recent)]

    pub DeltaKelvin: Temperature = Kelvin, symbol = "ΔK", __later;
    /// Two of them have no sum. It has products and powers, in kelvins, since its zero is the true one.
    pub AbsoluteKelvin: Temperature = Kelvin, symbol = "K_abs", __step = DeltaKelvin, __later;
}
