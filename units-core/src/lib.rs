//! The traits, exact scales, text and run-time units behind `units-si` and `units-imperial`.
//!
//! This crate knows no particular unit. Depend on `units-si`, which re-exports all of it and adds the macros.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![cfg_attr(not(feature = "bytemuck"), forbid(unsafe_code))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod conversion;
mod convert;
#[doc(hidden)]
mod declaration;
mod dynamic;
#[doc(hidden)]
mod exact;
#[doc(hidden)]
mod expand;
mod formula;
#[doc(hidden)]
mod forward;
mod interop;
pub mod math;
mod measure;
#[doc(hidden)]
mod message;
pub mod number;
#[doc(hidden)]
mod ops;
mod print;
#[doc(hidden)]
mod quantity;
pub mod requirements;
#[doc(hidden)]
mod route;
mod text;
#[doc(hidden)]
mod typelevel;
mod unit;

pub use convert::{ConvertsTo, factor};
pub use dynamic::{DynQuantity, DynUnit, UnitError};
pub use formula::{Common, Per, Pow, Root, Times};
#[cfg(feature = "nalgebra")]
pub use interop::nalgebra::MatrixOps;
#[cfg(feature = "rand")]
pub use interop::random;
#[cfg(feature = "serde")]
pub use interop::serde;
pub use measure::Measure;
pub use number::{ConversionError, Number, Rounding};
pub use print::{AutoPrefix, LongName, Mixed, PrintOps};
#[cfg(feature = "alloc")]
pub use text::DefineError;
pub use text::{DecimalMark, Excerpt, Meanings, ParseError, Registry, TextLimit, UnitSet};
pub use unit::UnitInfo;

/// The two traits that signatures name, and the methods of all the others.
pub mod prelude {
    #[cfg(feature = "nalgebra")]
    pub use crate::MatrixOps as _;
    pub use crate::math::{
        CastOps as _, CheckedOps as _, OrderOps as _, PowerOps as _, RatioOps as _, RoundingOps as _, SignOps as _,
        VectorOps as _,
    };
    pub use crate::{ConvertsTo, Measure, PrintOps as _};
}

/// All that generated code names, by paths that a user's own `core` or `Result` cannot shadow. It is not public API.
#[doc(hidden)]
pub mod __private {
    pub use core::cmp::{Eq, Ord, Ordering, PartialEq, PartialOrd};
    pub use core::fmt::{Debug, Display, Formatter, LowerExp, Result as FormatResult, UpperExp};
    pub use core::hash::{Hash, Hasher};
    pub use core::iter::{Iterator, Sum};
    pub use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};
    pub use core::option::Option::{None, Some};
    pub use core::prelude::v1::{Clone, Copy, Default, From, Result};
    pub use core::str::FromStr;

    #[cfg(feature = "serde")]
    pub use ::serde::{Deserialize, Deserializer, Serialize, Serializer};
    #[cfg(feature = "bytemuck")]
    pub use bytemuck;
    #[cfg(feature = "auto-register")]
    pub use inventory;
    #[cfg(feature = "num-complex")]
    pub use num_complex::Complex;
    #[cfg(feature = "num-rational")]
    pub use num_rational::Ratio;
    pub use num_traits::{self, Bounded, Zero};
    #[cfg(feature = "rand")]
    pub use rand::distr::uniform::SampleUniform;
    #[cfg(feature = "rust_decimal")]
    pub use rust_decimal::Decimal;
    #[cfg(feature = "twofloat")]
    pub use twofloat::TwoFloat;

    pub use crate::Number;
    pub use crate::declaration::{Blank, Undeclared, fault_in_dimension, fault_in_formula};
    pub use crate::exact::Scale;
    pub use crate::expand::ecosystem::*;
    pub use crate::forward::*;
    #[cfg(feature = "approx")]
    pub use crate::interop::approx;
    pub use crate::interop::duration;
    pub use crate::ops::*;
    pub use crate::print::{debug, display, lower_exp, upper_exp};
    pub use crate::quantity::{Lookup, NumberParameter, PointOf, Probe, Quantity};
    pub use crate::route::{Back, Between, Route, refuse_loss};
    pub use crate::text::parse;
    pub use crate::typelevel::exponents::{Exponents, Factor, Nil};
    pub use crate::typelevel::integer::{self, Constant, Integer, Tabulated};
    pub use crate::typelevel::key::{End, K0, K1, K2, K3, K4, K5, K6, K7, Keyed};
    pub use crate::typelevel::kind::{
        Any, Declared, Delta, ExponentsOf, Form, Kind, Linear, LinearOrigin, NamedKind, Point, Reading, Role, Specific,
        Tag, Unnamed,
    };
    pub use crate::unit::{
        Identity, Origin, Prefix, Prefixes, QuantityInfo, RoleInfo, Shape, Spelling, UnitInfo, unit_of,
    };

    pub type PartialOrder = Option<Ordering>;
    pub type Parsed<M> = Result<M, crate::ParseError>;
}
