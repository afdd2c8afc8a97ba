//! The traits, exact scales, text and run-time units behind `units-si` and `units-imperial`.
//!
//! This crate knows no particular unit. Depend on `units-si`, which re-exports all of it and adds the macros.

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

mod types;

mod text;

mod interop;

#[cfg(feature = "state")]
mod state;

#[doc(hidden)]
mod expand;

pub use data::UnitInfo;
#[cfg(feature = "nalgebra")]
pub use interop::nalgebra::MatrixOps;
#[cfg(feature = "rand")]
pub use interop::random;
#[cfg(feature = "serde")]
pub use interop::serde;
pub use number::{ConversionError, Number, Rounding};
pub use text::buffer::Excerpt;
pub use text::dynamic::{DynQuantity, DynUnit, UnitError};
pub use text::print::{AutoPrefix, LongName, Mixed, PrintOps, Significant};
#[cfg(feature = "alloc")]
pub use text::read::DefineError;
pub use text::read::{Customary, DecimalMark, Meanings, ParseError, Registry, TextLimit, UnitSet};
pub use types::calculation::Calculation;
pub use types::converts_to::{ConvertsTo, factor};
pub use types::formula::{Common, DeltaOf, Per, Pow, Root, Times};
pub use types::measure::Measure;
pub use types::vector::coordinates::Coordinates;
pub use types::vector::{DirectionOps, Vector};
pub use types::{bounds, math, notation, requirements};

/// Columns whose unit is in their header. `units_si::table` has them.
#[cfg(feature = "alloc")]
pub mod tables {
    pub use crate::text::table::{CellError, Column, HeaderError, UnreadableCell, header};
}

/// What `units_si::display` shows measures with.
#[cfg(feature = "alloc")]
pub mod preferences {
    pub use crate::text::preferences::{LadderError, Showable, Shown, ThousandsMark};
}

/// Frames and rotations. `units_si::geometry` has them, with the methods that use them.
pub mod geometry {
    #[cfg(feature = "nalgebra")]
    pub use crate::interop::determinant::Determinant;
    pub use crate::types::vector::axes::{Extends, Truncates};
    pub use crate::types::vector::frames::{Framed, HasFrame};
    pub use crate::types::vector::rotation::{Rotates, Rotation, Rotor};
}

/// States and their matrices. `units_si::state` has them, with the derive and the bound `State`.
#[cfg(feature = "state")]
pub mod states {
    pub use crate::state::gradient::Gradient;
    #[cfg(feature = "nalgebra")]
    pub use crate::state::linear_algebra::RightSide;
    pub use crate::state::matrix::{Covariance, Jacobian, Matrix};
    pub use crate::state::sides::{Column, Inverse, Row, Side};
    pub use crate::state::states::{AnyState, Arithmetic, IsRate};
}

/// The traits and formulas that signatures name, and the methods of all the other traits.
pub mod prelude {
    pub use crate::math::{
        CastOps as _, CheckedOps as _, InfinityOps as _, OrderOps as _, PowerOps as _, RatioOps as _, RoundingOps as _,
        SignOps as _, VectorOps as _, ZeroOps as _,
    };
    pub use crate::{ConvertsTo, DirectionOps as _, Measure, Per, Pow, PrintOps as _, Root, Times};
    #[cfg(feature = "nalgebra")]
    pub use crate::{MatrixOps as _, geometry::Determinant as _};
}

/// All that generated code names, by paths that a user's own `core` or `Result` cannot shadow. It is not public API.
#[doc(hidden)]
pub mod __private {
    pub use core::cmp::{Eq, Ord, Ordering, PartialEq, PartialOrd};
    pub use core::fmt::{Debug, Display, Formatter, LowerExp, Result as FormatResult, UpperExp};
    pub use core::hash::{Hash, Hasher};
    pub use core::iter::{Iterator, Sum};
    pub use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};
    pub use core::option::Option::{self, None, Some};
    pub use core::prelude::v1::{Clone, Copy, Default, From, Result};
    pub use core::str::FromStr;

    #[cfg(feature = "serde")]
    pub use ::serde::{Deserialize, Deserializer, Serialize, Serializer};
    #[cfg(feature = "bytemuck")]
    pub use bytemuck;
    #[cfg(feature = "fixed")]
    pub use fixed;
    #[cfg(feature = "num-complex")]
    pub use num_complex::Complex;
    #[cfg(feature = "num-rational")]
    pub use num_rational::Ratio;
    pub use num_traits::{self, Bounded, ConstZero, Zero};
    #[cfg(feature = "rand")]
    pub use rand::distr::uniform::SampleUniform;
    #[cfg(feature = "rust_decimal")]
    pub use rust_decimal::Decimal;
    #[cfg(feature = "twofloat")]
    pub use twofloat::TwoFloat;
    #[cfg(feature = "defmt")]
    pub use {crate::interop::defmt::log, defmt};
    #[cfg(feature = "schemars")]
    pub use {
        crate::interop::schemars::{Name as SchemaName, preferences_schema, schema, schema_name},
        schemars,
    };

    // Generated code that has the user's span names these.
    pub use core::convert::From as __From;
    pub use core::iter::Sum as __Sum;

    pub use crate::math::{Limit as __Limit, ten};
    pub use crate::requirements::{
        PointOf as __PointOf, Quantity as __Quantity, SumsToLevel as __SumsToLevel, SumsToPoint as __SumsToPoint,
        SumsToReading as __SumsToReading,
    };

    pub use crate::data::conversion::{Offset, Shift};
    pub use crate::data::{
        Base, CoherentUnits, Exponents as ExponentValues, Origin, Owner, Prefix, Prefixes, QuantityInfo,
        Reading as ReadingInfo, RoleInfo, Shape, Spelling, UnitInfo,
    };
    pub use crate::exact::Scale;
    pub use crate::expand::bodies::*;
    pub use crate::expand::checks::{
        Undeclared, fault_in_dimension, fault_in_formula, fault_in_offset, refuse as __refuse,
    };
    pub use crate::expand::compact::{CompactUnit, Info};
    pub use crate::expand::features::*;
    pub use crate::expand::probe::{Lookup, Probe};
    #[cfg(feature = "approx")]
    pub use crate::interop::approx;
    pub use crate::interop::duration;
    pub use crate::number::FromExact;
    pub use crate::number::route::{Back, Route, WithoutRole, refuse_loss};
    #[cfg(feature = "alloc")]
    pub use crate::text::preferences::Ladders;
    pub use crate::text::print::{debug, display, lower_exp, upper_exp};
    pub use crate::text::read::ByFormula;
    #[cfg(feature = "auto-register")]
    pub use crate::text::read::Registration;
    pub use crate::text::read::parse;
    pub use crate::types::calculation::any_width::WithFloat;
    pub use crate::types::calculation::plan::{AnyWidth, Gives, OneWidth};
    pub use crate::types::calculation::terms::{HoldsPrimitive, Plain, Raised, Step};
    pub use crate::types::converts_to::{Commensurate, ComparesWith};
    pub use crate::types::ops::*;
    pub use crate::types::quantity::{Admits, NumberParameter, OnTheLeft};
    pub use crate::types::requirements::{
        Distinct, DividesIntegers, DropsOrigin, InFormula, NotAReading, ReadingOrDifference, TakenFrom, Takes,
    };
    pub use crate::types::routes::Between;
    pub use crate::types::typelevel::factors::{AreEqual, Divisible, Exponents, Factor, Nil, Only, Quotient};
    pub use crate::types::typelevel::form::{Absolute, Anchored, Form, Level, Linear, Reading, Role};
    pub use crate::types::typelevel::integer::{self, Constant, Integer, Tabulated};
    pub use crate::types::typelevel::key::{
        After, AngleKey, End, K0, K1, K2, K3, K4, K5, K6, K7, Keyed, OriginOf, TimeKey,
    };
    pub use crate::types::typelevel::kind::{Any, ExponentsOf, Kind, NamedKind, Specific, Tag, Turns, Unnamed};
    pub use crate::types::typelevel::logic::{Bool, No, Yes};
    pub use crate::types::typelevel::origin::{Composed, Counting, Declared, Delta, FromZero, LinearOrigin, Point};
    pub use crate::types::vector::conditions::*;
    pub use crate::types::vector::coordinates::{Array, unit_or_zero};
    pub use crate::{Measure, Number, ParseError};

    #[cfg(feature = "state")]
    pub mod state {
        pub use core::ops::FnMut;
        pub use core::primitive::{bool, f32, f64, str, usize};

        pub use crate::state::checks::*;
        pub use crate::state::families::*;
        pub use crate::state::field::*;
        #[cfg(feature = "nalgebra")]
        pub use crate::state::linear_algebra::IsSquare;
        pub use crate::state::operators::*;
        pub use crate::state::part::*;
        #[cfg(feature = "schemars")]
        pub use crate::state::schemas::record_schema;
        pub use crate::state::sides::*;
        pub use crate::state::states::*;
        #[cfg(feature = "serde")]
        pub use crate::state::stored::{Form, Record, SerializeStruct, Usual, read_record, stored};
        pub use crate::state::units::*;
    }

    pub mod calculation {
        pub use crate::types::calculation::plan::Literal;
        pub use crate::types::calculation::{literal, of};
    }

    pub mod any_width {
        pub use crate::types::calculation::any_width::{literal, of};
        pub use crate::types::calculation::plan::Literal;
    }

    pub type Distinguished<M, U> = <(M, U) as crate::requirements::Distinct<M, U>>::Checked;
    pub type Parameter<N> = N;
    pub type PartialOrder = Option<Ordering>;
    pub type Parsed<M> = Result<M, crate::ParseError>;
}

/// Stands in for `__private` while rustdoc reads a catalogue. Rustdoc cannot tell which quantity a unit is of, and would
/// take seconds to list every one on each unit's page. With this parameter it finds none.
#[doc(hidden)]
pub mod __for_rustdoc {
    pub use crate::__private::*;

    pub type Parameter<N> = core::marker::PhantomData<N>;
}
