//! Layer 4: units as types, which rustc checks. Each operator and method is written here once, for every measure.

pub mod bounds;
#[allow(missing_docs, reason = "only `Calculation` is public API")]
pub(crate) mod calculation;
pub(crate) mod converts_to;
#[doc(hidden)]
pub(crate) mod explained;
pub(crate) mod formula;
mod formula_type;
pub mod math;
pub(crate) mod measure;
#[cfg_attr(doc, doc(hidden))]
pub mod notation;
#[allow(missing_docs, reason = "errors name these traits, so they are hidden from rustdoc alone")]
pub(crate) mod ops;
pub(crate) mod quantity;
pub mod requirements;
#[doc(hidden)]
pub(crate) mod routes;
#[doc(hidden)]
pub(crate) mod typelevel;
pub(crate) mod vector;
