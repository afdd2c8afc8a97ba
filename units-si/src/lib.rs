//! Units of measure as plain, named types: the SI, metric and CGS units, and macros to declare your own. Feet, pounds
//! and °F are in the crate `units-imperial`.
//!
//! ```
//! use units_si::prelude::*;
//!
//! // 1. Declare the units of your own field, in a line each.
//! make_derived_measure! {
//!     pub Smoot: Length = 170.18 * Centimeter, symbol = "smoot";
//! }
//!
//! // 2. Restrict a function's arguments by trait.
//! fn pace(distance: impl Length, time: impl Time) -> KilometerPerHour {
//!     calculate!(distance / time).to()
//! }
//!
//! assert_eq!(format!("{:.1}", pace(Smoot(364.4), Minute(7.0))), "5.3 km/h");
//! assert_eq!(Smoot(100.0).value_in::<Meter>(), 170.18);
//! ```
//!
//! ```compile_fail
//! # use units_si::prelude::*;
//! // 3. Get a sentence from the compiler when you mix them up.
//! let _ = Meter(1.0) + Second(1.0); // error: cannot add `Second` to `Meter`
//! ```
//!
//! If you are new, read the [tutorial](manual::tutorial). The whole [manual] is here too.
//!
//! # Where to find things
//!
//! `use units_si::prelude::*;` brings the units, the quantities, the macros, and the methods of
//! measures. For `f32`, import [`f32::prelude`] in its place. Anything else is imported by the path in this table.
//!
//! | To | Use | Read |
//! |---|---|---|
//! | Find a unit | Its name in the singular, such as [`Kilometer`](struct@Kilometer), or else a formula such as `Per<Centimeter, Second>` | [Units](manual::units) |
//! | Convert | [`to`](Measure::to) for a measure, [`value_in`](Measure::value_in) for its number | [Conversions](manual::conversions) |
//! | Take any unit of a quantity | `impl` [`Length`], with the formula in [`calculate!`] | [Generic functions](manual::generics) |
//! | Take any measure at all | [`bounds::Linear`], [`bounds::Affine`] | [Generic functions](manual::generics#any-measure) |
//! | Name the type of a formula | [`Per`], [`Times`], [`Pow`], [`Root`] | [How to](manual::how_to) |
//! | Call `abs`, `sqrt`, `min` or `sin` | The methods that [`Measure`] lists; [`math`] for `mean`, `atan2` and `steps` | [Tutorial](manual::tutorial#combine) |
//! | Declare units | [`make_base_measure!`], [`make_derived_measure!`] | [Declaring](manual::declaring) |
//! | Tell a radius from a diameter, or a time from a timestamp | [`make_dimension!`] | [Points](manual::points) |
//! | Write a `const`, or divide integers | [`calculate!`] | [Numbers](manual::numbers), [Firmware](manual::firmware) |
//! | Use vectors and frames | [`units_si::Vector`](Vector), [`geometry`] | [Vectors](manual::vectors) |
//! | Work on whole arrays | `in_unit`, with the feature `ndarray` | [Arrays](manual::vectors#arrays) |
//! | Integrate or filter a struct of measures | `state::State`, with the feature `state` | [States](manual::states) |
//! | Read `"5 ft 11 in"` | `parse`, or [`units_si::DynQuantity`](DynQuantity) where the quantity is unknown | [Reading text](manual::text) |
//! | Read a column under `speed [km/h]` | [`table::Column`] | [Tables](manual::tables) |
//! | Print `1.5 km` or `1 h 30 min` | [`PrintOps`], [`display::Preferences`] | [Printing](manual::printing) |
//! | Store measures | The feature `serde` | [Stored data](manual::stored_data) |
//! | Use a physical constant, or a `Duration` | [`constants`], [`TimeOps`] | [How to](manual::how_to) |
//! | Move from uom | [`quantities`] | [Coming from uom](manual::from_uom) |
//! | Understand an error | | [Compile errors](manual::errors) |
//!
//! # Words
//!
//! | Word | Meaning | Example |
//! |---|---|---|
//! | measure | A number with its unit. | `Meter(3.0)` |
//! | unit | A type of measure that has a name and a size. | `Meter`, `Kilometer` |
//! | quantity | What some units measure. It is a trait, and its units convert to each other. | `Length` |
//! | base | A quantity that is no product of others. You can declare more. | `Time`, and here `Angle` too |
//! | formula | The type of a product or a quotient. It converts to any unit that has its exponents. | `Meter(6.0) / Second(2.0)` is a `Per<Meter, Second>` |
//! | dimension | A role that a measure plays, which says *which* length it is. | `Diameter(Meter(3.0))` |
//! | reading | A measure on a scale whose zero is a convention. Two have a difference, and no sum. | `Celsius(20.0)` |
//! | level | A measure in decibels over a reference. It follows the rules of readings. | `DecibelMilliwatt(10.0)` |
//! | point | A dimension that counts from an origin of its own. | `Altitude(Meter(300.0))`, once you have declared it |
//!
#![cfg_attr(all(doc, not(doctest)), doc = units_macros::manual_page!("features"))]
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
// The workspace's tests run its examples, as they need more crates than this one has.
#[cfg(all(doc, not(doctest)))]
pub mod manual;
pub mod math;
pub mod quantities;
#[cfg(feature = "state")]
pub mod state;
#[cfg(feature = "alloc")]
pub mod table;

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
    struct SiUnit;
    in_prelude: angle astronomy chemistry continuum counts dimensions electricity energy fields flow force heat
        information length levels light magnetism mass motion pressure radiation ratio temperature time;
    outside: cgs engineering fuel;
    words: Are Barn Duration Equivalent Hartley Nat Nibble Particle Shake Shannon Spat;
    rests_on: ;

    /// The units and quantities outside [`cgs`](crate::cgs), the common dimensions, the macros and the methods of
    /// measures. A unit whose name is an everyday word, such as `Particle`, is only in its module.
    prelude {
        pub use units_core::prelude::*;
        #[cfg(feature = "uom")]
        pub use crate::UomOps as _;
        pub use crate::{calculate, geometry::GeometryOps as _, math::ArcOps as _};
        pub use crate::{AngleOps as _, GainOps as _, RadianOps as _, SiOps as _, TimeOps as _, VectorRadianOps as _};
    }
    f64 {
        pub use crate::{make_base_measure, make_derived_measure, make_dimension};
        pub use crate::engineering::{BarAbsolute, BarGauge, DeltaBarGauge, DeltaKilopascalGauge, KilopascalGauge};
    }
    f32 {
        pub use crate::f32::{make_base_measure, make_derived_measure, make_dimension};
        pub use crate::f32::engineering::{BarAbsolute, BarGauge, DeltaBarGauge, DeltaKilopascalGauge, KilopascalGauge};
    }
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
        every_state_is_copy,
    };
    pub use units_core::__private::{
        Accompanies, AddAssigns, Adds, AddsDifference, AddsGain, AddsInPlace, Admits, AnyWidth, BareNumber, ByBound,
        Delta, DivAssigns, Divides, DividesNumbers, Equates, FitsBeside, FromZero, Gives, HasCross, HasParts,
        HoldsNumberOf, HoldsPrimitive, IsAnInteger, IsPlanar, IsTheFrame, IsVector, MulAssigns, Multiplies,
        MultipliesNumbers, NoProduct, NoUnit, Numeric, OfPoint, OneWidth, Operand, OperandShaped, Orders,
        OrdersVectors, OriginOf, Plain, ProductRule, Raised, ReadingByBound, RemAssigns, Remains, RemainsInPlace,
        Rooted, ScalesVectors, Step, SubAssigns, Subtracts, SubtractsInPlace, Summand, TakesRoots, WithFloat, WithUnit,
        call_measure_for,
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
#[doc(no_inline)]
pub use dimensions::Duration;
pub use duration::TimeOps;
#[doc(no_inline)]
pub use engineering::*;
#[doc(no_inline)]
pub use fuel::{CubicMeterPerMeter, LiterPerHundredKilometers};
pub use gains::GainOps;
#[doc(no_inline)]
pub use prelude::*;
pub use radians::{IsFormula, RadianOps, VectorRadianOps, WithRadians, WithoutRadians};
pub use system::System;
pub use trigonometry::AngleOps;
#[cfg(feature = "alloc")]
pub use units_core::DefineError;
#[cfg(feature = "nalgebra")]
pub use units_core::MatrixOps;
#[cfg(feature = "ndarray")]
pub use units_core::arrays;
#[cfg(feature = "rand")]
pub use units_core::random;
#[cfg(feature = "serde")]
pub use units_core::serde;
pub use units_core::{
    AutoPrefix, Calculation, ConversionError, ConvertsTo, Coordinates, Customary, DecimalMark, DirectionOps,
    DynQuantity, DynUnit, Excerpt, LongName, Meanings, Measure, Mixed, Number, ParseError, PrintOps, RangeError,
    Registry, Rounding, Significant, TextLimit, UnitError, UnitInfo, UnitSet, Vector, factor, number,
};
// A copy of these pages would list every quantity for a formula, and show what the core hides from rustdoc alone.
#[cfg_attr(doc, doc(hidden))]
pub use units_core::notation;
#[doc(no_inline)]
pub use units_core::{Common, DeltaOf, Per, Pow, Root, Times, bounds, requirements};
#[doc(hidden)]
pub use {units_core as __core, units_macros as __macros};
