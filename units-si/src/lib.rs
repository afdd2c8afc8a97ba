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
//! Start from the [`prelude`] (or [`f32::prelude`]), [`Measure`] and [`make_base_measure!`]. Most modules below list the units of a few
//! quantities. More of their units are in [`cgs`], [`astronomy`], [`levels`] and the crate `units-imperial`.
//!
//! # Features
//!
//! | Feature | Gives |
//! |---|---|
//! | `all-units` | Units named by everyday words (`Barn`, `Point`, `Chain`) in the preludes. Their modules always have them. |
//! | `integer-factors` | An integer on the left of `*` and `/`. On the right it needs no feature. |
//! | `std` (default) | The platform's float functions in place of libm's, and a hash table for reading text. |
//! | `auto-register` (default) | `FromStr` knows every unit that the program declares. |
//! | `alloc` | Units defined at run time, and the list of a [`Registry`]. `std` includes it. |
//! | `serde` | Stored measures. |
//! | `state` | `#[derive(State)]`, and matrices whose entries have different units. |
//! | `glam`, `glam-033` | A [`Vector`] of glam 0.34 or 0.33. |
//! | `jiff`, `chrono` | Their signed durations, in [`TimeOps`]. |
//! | `num-complex`, `num-dual`, `num-rational`, `rust_decimal`, `twofloat` | Measures of those numbers. |
//! | `approx`, `bytemuck`, `nalgebra`, `rand`, `rand_distr` | Measures in those crates. |
//! | `defmt`, `schemars` | Measures in firmware's logs, and in JSON schemas. |
//! | `uom` | `from_uom` and `to_uom`. |
//! | `full` | All of the above. |
//! | `fixed` | Measures of fixed-point numbers. |
//! | `cdylib` | Turns `defmt` off outside firmware. A shared library cannot link defmt, and any crate may ask for it. |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![forbid(unsafe_code)]

#[cfg(doc)]
#[macro_use]
mod reference;

pub mod constants;
#[cfg(feature = "alloc")]
pub mod display;
pub mod geometric;
pub mod geometry;
pub mod math;
pub mod quantities;
#[cfg(feature = "state")]
pub mod state;
#[cfg(feature = "alloc")]
pub mod table;
pub mod widths;

mod absolute;
mod bare_numbers;
mod calculate;
mod coherent;
mod directions;
mod duration;
mod gains;
mod inverse_trigonometry;
mod macros;
mod radians;
mod system;
mod trigonometry;
#[cfg(feature = "uom")]
mod uom;

units_core::__catalogue! {
    struct SiUnit, CompactSi;
    in_prelude: angle astronomy chemistry continuum counts dimensions electricity energy fields flow force heat
        information length levels light magnetism mass motion pressure radiation ratio temperature time;
    outside: cgs engineering fuel kelvins;
    words: Barn;
    new_words: Are Equivalent Hartley Nat Nibble Particle Shake Shannon Spat;
    rests_on: ;

    /// The units and quantities outside [`cgs`](crate::cgs), the common dimensions, the macros and the methods of
    /// measures. A unit whose name is an everyday word, such as `Particle`, is only in its module.
    prelude {
        pub use units_core::prelude::*;
        #[cfg(feature = "uom")]
        pub use crate::UomOps as _;
        pub use crate::{AngleOps as _, GainOps as _, RadianOps as _, SiOps as _, TimeOps as _, VectorRadianOps as _};
    }
    f64 { pub use crate::{make_base_measure, make_derived_measure, make_dimension}; }
    f32 { pub use crate::f32::{make_base_measure, make_derived_measure, make_dimension}; }
    in_f32_module {
        #[doc(inline)]
        pub use crate::{
            __make_base_measure_f32 as make_base_measure, __make_derived_measure_f32 as make_derived_measure,
            __make_dimension_f32 as make_dimension, constants::single as constants,
        };
        #[doc(inline)]
        pub use units_core::bounds::single as bounds;
    }
}

/// What errors name on their way to a requirement. It is not public API, but rustc prints a hidden item with its whole
/// path. The module is absent for rustdoc, which would list each of these traits on every unit's page.
#[cfg(not(doc))]
pub mod operators {
    #[cfg(all(feature = "state", feature = "nalgebra"))]
    pub use units_core::__private::state::IsSquare;
    #[cfg(feature = "state")]
    pub use units_core::__private::state::{
        AreAlike, Chains, Changes, Feeds, Follows, HoldsTheFloat, IsAField, Rates, RightFactor, When, check_field,
    };
    pub use units_core::__private::{
        Accompanies, AddAssigns, Adds, AddsDifference, AddsGain, AddsInPlace, Admits, BareNumber, ComparesWith,
        DivAssigns, Divides, DividesNumbers, Equates, FitsBeside, HasCross, HasParts, HoldsNumberOf, HoldsPrimitive,
        IsPlanar, IsTheFrame, IsVector, MulAssigns, Multiplies, MultipliesNumbers, NoProduct, NoUnit, Numeric, OfPoint,
        Operand, OperandShaped, Orders, OrdersVectors, OriginOf, Plain, ProductRule, Raised, RemAssigns, Remains,
        RemainsInPlace, ScalesVectors, Step, SubAssigns, Subtracts, SubtractsInPlace, Summand, WithFloat, WithUnit,
    };
}

// What the core's macros name in this crate's own formulas.
#[cfg(doc)]
use units_core::__for_rustdoc as __p;
#[cfg(not(doc))]
use units_core::__private as __p;

// Every unit is at the root too, because rustc prints the shortest path that it finds.
#[cfg(feature = "uom")]
pub use crate::uom::{Uom, UomOps, UomQuantity};
#[doc(no_inline)]
pub use cgs::*;
pub use coherent::{InSi, SiOps};
pub use duration::TimeOps;
#[doc(no_inline)]
pub use engineering::*;
#[doc(no_inline)]
pub use fuel::LiterPerHundredKilometers;
pub use gains::GainOps;
#[doc(no_inline)]
pub use kelvins::{AbsoluteKelvin, DeltaKelvin};
#[doc(no_inline)]
pub use prelude::*;
pub use radians::{IsFormula, RadianOps, VectorRadianOps, WithRadians, WithoutRadians};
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
    AutoPrefix, Calculation, ConversionError, ConvertsTo, Coordinates, DecimalMark, DirectionOps, DynQuantity, DynUnit,
    Excerpt, LongName, Meanings, Measure, Mixed, Number, ParseError, PrintOps, Registry, Rounding, Significant,
    TextLimit, UnitError, UnitInfo, UnitSet, Vector, factor, number,
};
// A copy of these pages would list every quantity for a formula, and show what the core hides from rustdoc alone.
#[cfg_attr(doc, doc(hidden))]
pub use units_core::notation;
#[doc(no_inline)]
pub use units_core::{Common, Per, Pow, Root, Times, Truncated, bounds, requirements};
#[doc(hidden)]
pub use {units_core as __core, units_macros as __macros};

// Released programs name these two.
#[doc(hidden)]
pub const __RARE_UNITS: UnitSet = UNITS;
#[doc(hidden)]
pub const __CGS_UNITS: UnitSet = cgs::__WHOLE;
