//! Units as types, which rustc checks. Each operator and method is written here once, for every measure.

pub(crate) mod bits;
pub mod bounds;
pub(crate) mod converts_to;
mod definition;
pub(crate) mod formula;
mod formula_type;
pub mod math;
#[allow(missing_docs, reason = "errors name these traits, so they are hidden from rustdoc alone")]
pub(crate) mod ops;
pub(crate) mod quantity;
pub(crate) mod range;
#[doc(hidden)]
pub(crate) mod routes;
#[doc(hidden)]
pub(crate) mod typelevel;
pub(crate) mod wording;

pub use definition::Measure;
