//! Imperial and US customary units, for `units-si`. They convert with every unit of their quantity.
//!
//! ```
//! use units_imperial::prelude::*;
//! use units_si::prelude::*;
//!
//! assert_eq!(Pound(1.0).to::<Ounce>().value, 16.0);
//! assert_eq!(Foot(1.0), Meter(0.3048));
//! ```
//!
//! Rustc links only the crates that a program names. One that just reads these units from text should say
//! `use units_imperial as _;`.
//!
//! The features are those of `units-si`, and switch them on there.

#![no_std]
#![forbid(unsafe_code)]

pub mod force;
pub mod heat;
pub mod length;
#[cfg(feature = "all-units")]
pub mod light;
mod list;
pub mod mass;
pub mod motion;
pub mod volume;

// Every unit is at the root too, because rustc prints the shortest path that it finds.
#[cfg(feature = "all-units")]
#[doc(hidden)]
pub use list::__RARE_UNITS;
pub use list::UNITS;
#[doc(no_inline)]
pub use prelude::*;

/// All the units, the macros and the methods of measures. The quantities are in `units_si::prelude`.
pub mod prelude {
    #[cfg(feature = "all-units")]
    #[doc(no_inline)]
    pub use crate::light::*;
    #[doc(no_inline)]
    pub use units_si::__core::prelude::*;
    #[doc(no_inline)]
    pub use units_si::{make_base_measure, make_derived_measure, make_dimension};

    #[doc(no_inline)]
    pub use crate::{force::*, heat::*, length::*, mass::*, motion::*, volume::*};
}
