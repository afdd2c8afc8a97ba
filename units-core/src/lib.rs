//! The traits, exact scales, text and run-time units behind `units-si` and `units-imperial`.
//!
//! This crate declares no unit. Depend on `units-si`, which re-exports all of it and adds the macros.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// The layers, from the lowest up. Each uses only those before it.
#[doc(hidden)]
mod exact;

mod data;

pub mod number;

mod measure;

#[allow(missing_docs, reason = "only `Calculation` is public API")]
mod calculate;

mod vector;

mod text;

#[cfg(feature = "alloc")]
mod table;

#[cfg(feature = "alloc")]
mod display;

mod interop;

#[cfg(feature = "state")]
mod state;

#[doc(hidden)]
mod expand;

pub use calculate::Calculation;
pub use data::UnitInfo;
#[cfg(feature = "nalgebra")]
pub use interop::nalgebra::MatrixOps;
#[cfg(feature = "rand")]
pub use interop::random;
#[cfg(feature = "serde")]
pub use interop::serde;
pub use measure::Measure;
pub use measure::converts_to::{ConvertsTo, factor};
pub use measure::formula::{Common, DeltaOf, Per, Pow, Root, Times};
pub use measure::range::error::RangeError;
pub use measure::wording::{notation, requirements};
pub use measure::{bounds, math};
pub use number::{ConversionError, Number, Rounding};
pub use text::buffer::Excerpt;
pub use text::dynamic::{DynQuantity, DynUnit, UnitError};
pub use text::print::{AutoPrefix, LongName, Mixed, PrintOps, Significant};
#[cfg(feature = "alloc")]
pub use text::read::DefineError;
pub use text::read::{Customary, DecimalMark, Meanings, ParseError, Registry, TextLimit, UnitSet};
pub use vector::coordinates::Coordinates;
pub use vector::{DirectionOps, Vector};

/// Columns whose unit is in their header. `units_si::table` has them.
#[cfg(feature = "alloc")]
pub mod tables {
    pub use crate::table::{CellError, Column, HeaderError, UnreadableCell, header};
}

/// What `units_si::display` shows measures with.
#[cfg(feature = "alloc")]
pub mod preferences {
    pub use crate::display::{LadderError, Showable, Shown, ThousandsMark};
}

/// Arrays of measures, with `ndarray`.
#[cfg(feature = "ndarray")]
pub mod arrays {
    pub use crate::interop::ndarray::{ArrayCasts, ArrayFactor, ArrayOps, Elements, InUnit};
}

/// Frames and rotations. `units_si::geometry` has them, with the methods that use them.
pub mod geometry {
    #[cfg(feature = "nalgebra")]
    pub use crate::interop::determinant::Determinant;
    pub use crate::vector::axes::{Extends, Truncates};
    pub use crate::vector::frames::{Framed, HasFrame};
    pub use crate::vector::rotation::{Rotates, Rotation, Rotor};
}

/// States and their matrices. `units_si::state` has them, with the derive and the bound `State`.
#[cfg(feature = "state")]
pub mod states {
    pub use crate::state::gradient::{Gradient, Inverse};
    #[cfg(feature = "nalgebra")]
    pub use crate::state::linear_algebra::RightSide;
    pub use crate::state::matrix::{Covariance, Jacobian, Matrix};
    pub use crate::state::sides::{Column, Row, Side};
    pub use crate::state::states::{AnyState, Arithmetic, IsRate};
}

/// The traits and formulas that signatures name, and the methods of all the other traits.
pub mod prelude {
    #[cfg(feature = "ndarray")]
    pub use crate::arrays::{ArrayCasts as _, ArrayOps as _};
    pub use crate::math::{
        CastOps as _, CheckedOps as _, InfinityOps as _, OrderOps as _, PowerOps as _, RatioOps as _, RoundingOps as _,
        SignOps as _, VectorOps as _, ZeroOps as _,
    };
    pub use crate::{ConvertsTo, DirectionOps as _, Measure, Per, Pow, PrintOps as _, Root, Times};
    #[cfg(feature = "nalgebra")]
    pub use crate::{MatrixOps as _, geometry::Determinant as _};
}

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

/// Stands in for `__private` while rustdoc reads a catalogue. Rustdoc cannot tell which quantity a unit is of, and would
/// take seconds to list every one on each unit's page. With this parameter it finds none.
#[doc(hidden)]
pub mod __for_rustdoc {
    pub use crate::__private::*;

    pub type Parameter<N> = core::marker::PhantomData<N>;
}
