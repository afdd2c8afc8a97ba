//! Units of measure as plain, named types: the SI, metric and CGS units, and macros to declare your own.
//!
//! ```
//! use units_si::prelude::*;
//!
//! make_derived_measure! {
//!     pub Smoot: Length = 170.18 * Centimeter, symbol = "smoot";
//! }
//!
//! fn pace(distance: impl Length, time: impl Time) -> KilometerPerHour {
//!     distance.per(time).to()
//! }
//!
//! assert_eq!(format!("{:.1}", pace(Smoot(364.4), Minute(7.0))), "5.3 km/h");
//! ```
//!
//! Start from the [`prelude`], [`Measure`] and [`make_base_measure!`]. Most modules below list the units of a few
//! quantities. More of their units are in [`cgs`], `astronomy` and the crate `units-imperial`.
//!
//! # Features
//!
//! | Feature | Gives |
//! |---|---|
//! | `all-units` | The whole catalogue, and `geometric`. Without it there are the everyday units. |
//! | `integer-factors` | An integer on the left of `*` and `/`. On the right it needs no feature. |
//! | `std` (default) | The platform's float functions in place of libm's, and a hash table for reading text. |
//! | `auto-register` (default) | `FromStr` knows every unit that the program declares. |
//! | `alloc` | Units defined at run time, and the list of a [`Registry`]. `std` includes it. |
//! | `serde` | Stored measures. |
//! | `num-complex`, `num-rational`, `rust_decimal`, `twofloat` | Measures of those numbers. |
//! | `approx`, `bytemuck`, `nalgebra`, `rand`, `rand_distr` | Measures in those crates. |
//! | `full` | All of the above. |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![forbid(unsafe_code)]

pub mod angle;
#[cfg(feature = "all-units")]
pub mod astronomy;
pub mod cgs;
pub mod chemistry;
pub mod constants;
#[cfg(feature = "all-units")]
pub mod continuum;
pub mod dimensions;
pub mod electricity;
pub mod energy;
pub mod flow;
pub mod force;
#[cfg(feature = "all-units")]
pub mod geometric;
pub mod heat;
pub mod information;
pub mod length;
pub mod light;
pub mod magnetism;
pub mod mass;
pub mod math;
pub mod motion;
pub mod pressure;
pub mod radiation;
pub mod ratio;
pub mod temperature;
pub mod time;

mod duration;
mod list;
mod macros;
mod system;
mod trigonometry;

// Every unit is at the root too, because rustc prints the shortest path that it finds.
#[doc(no_inline)]
pub use cgs::*;
pub use duration::TimeOps;
pub use list::UNITS;
#[cfg(feature = "all-units")]
#[doc(hidden)]
pub use list::{__CGS_UNITS, __RARE_UNITS};
#[doc(no_inline)]
pub use prelude::*;
pub use system::System;
pub use trigonometry::AngleOps;
#[cfg(feature = "alloc")]
pub use units_core::DefineError;
#[cfg(feature = "nalgebra")]
pub use units_core::MatrixOps;
#[cfg(feature = "rand")]
pub use units_core::random;
#[cfg(feature = "serde")]
pub use units_core::serde;
pub use units_core::{
    AutoPrefix, Common, ConversionError, ConvertsTo, DecimalMark, DynQuantity, DynUnit, Excerpt, LongName, Meanings,
    Measure, Mixed, Number, ParseError, Per, Pow, PrintOps, Registry, Root, Rounding, TextLimit, Times, UnitError,
    UnitInfo, UnitSet, factor, notation, number, requirements,
};
#[doc(hidden)]
pub use {units_core as __core, units_macros as __macros};

/// The units and quantities outside [`cgs`], the common dimensions, the macros and the methods of measures.
pub mod prelude {
    #[cfg(feature = "all-units")]
    #[doc(no_inline)]
    pub use crate::{astronomy::*, continuum::*};
    #[doc(no_inline)]
    pub use units_core::prelude::*;

    #[doc(no_inline)]
    pub use crate::{
        angle::*, chemistry::*, dimensions::*, electricity::*, energy::*, flow::*, force::*, heat::*, information::*,
        length::*, light::*, magnetism::*, mass::*, motion::*, pressure::*, radiation::*, ratio::*, temperature::*,
        time::*,
    };
    #[doc(no_inline)]
    pub use crate::{
        duration::TimeOps as _, make_base_measure, make_derived_measure, make_dimension, trigonometry::AngleOps as _,
    };
}
