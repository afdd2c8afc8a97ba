//! All that generated code names, by paths that a user's own `core` or `Result` cannot shadow. It is not public API.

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
#[cfg(feature = "ndarray")]
pub use ndarray::ScalarOperand;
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

pub use crate::calculate::any_width::{IsAnInteger, WithFloat};
pub use crate::calculate::plan::{AnyWidth, Gives, OneWidth};
pub use crate::calculate::stand_ins::{ByBound, ReadingByBound};
pub use crate::calculate::terms::{HoldsPrimitive, Plain, Raised, Rooted, Step, TakesRoots};
pub use crate::data::conversion::{Offset, Shift};
pub use crate::data::range::{End as RangeEnd, Range};
pub use crate::data::{
    Base, CoherentUnits, Exponents as ExponentValues, Origin, Owner, Prefix, Prefixes, QuantityInfo,
    Reading as ReadingInfo, RoleInfo, Shape, Spelling, UnitInfo,
};
#[cfg(feature = "alloc")]
pub use crate::display::Ladders;
pub use crate::exact::Scale;
pub use crate::expand::bodies::*;
pub use crate::expand::checks::{
    Undeclared, fault_in_dimension, fault_in_formula, fault_in_offset, fault_in_range, refuse as __refuse,
};
pub use crate::expand::compact::{CompactUnit, Info};
pub use crate::expand::features::*;
pub use crate::expand::probe::{Lookup, Probe};
#[cfg(feature = "approx")]
pub use crate::interop::approx;
pub use crate::interop::duration;
pub use crate::measure::converts_to::{Commensurate, ComparesWith};
pub use crate::measure::ops::*;
pub use crate::measure::quantity::{Admits, NumberParameter, OnTheLeft, Parameter};
pub use crate::measure::range::guard::call_measure_for;
pub use crate::measure::range::round::{Turn, mean_of_turns, turned};
pub use crate::measure::routes::Between;
pub use crate::measure::typelevel::factors::{AreEqual, Divisible, Exponents, Factor, Nil, Only, Quotient};
pub use crate::measure::typelevel::form::{Absolute, Anchored, Form, Level, Linear, Reading, Role};
pub use crate::measure::typelevel::integer::{self, Constant, Integer, Tabulated};
pub use crate::measure::typelevel::key::{
    After, AngleKey, End, K0, K1, K2, K3, K4, K5, K6, K7, Keyed, OriginOf, TimeKey,
};
pub use crate::measure::typelevel::kind::{Any, ExponentsOf, Kind, NamedKind, Specific, Tag, Turns, Unnamed};
pub use crate::measure::typelevel::logic::{Bool, No, Yes};
pub use crate::measure::typelevel::origin::{Composed, Counting, Declared, Delta, FromZero, LinearOrigin, Point};
pub use crate::measure::wording::requirements::{
    Distinct, DividesIntegers, DropsOrigin, InFormula, NotAReading, ReadingOrDifference, TakenFrom, Takes,
};
pub use crate::number::FromExact;
pub use crate::number::route::{Back, Route, WithoutRole, refuse_loss};
pub use crate::text::print::{debug, display, lower_exp, upper_exp};
pub use crate::text::read::ByFormula;
#[cfg(feature = "auto-register")]
pub use crate::text::read::Registration;
pub use crate::text::read::parse;
pub use crate::vector::conditions::*;
pub use crate::vector::coordinates::{Array, unit_or_zero};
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
    pub use crate::state::numbers::*;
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
    pub use crate::calculate::plan::Literal;
    pub use crate::calculate::stand_ins::choices;
    pub use crate::calculate::{literal, of, operand};
}

pub mod any_width {
    pub use crate::calculate::any_width::{literal, of};
    pub use crate::calculate::plan::Literal;
    pub use crate::calculate::{operand, stand_ins::choices};
}

pub type Distinguished<M, U> = <(M, U) as crate::requirements::Distinct<M, U>>::Checked;
pub type PartialOrder = Option<Ordering>;
pub type Parsed<M> = Result<M, crate::ParseError>;
