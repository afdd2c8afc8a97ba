//! Layer 4: units as types, which rustc checks. Each operator and method is written here once, for every measure.

#[doc(hidden)]
pub(crate) mod bound;
pub(crate) mod converts_to;
pub(crate) mod formula;
mod formula_type;
pub mod math;
pub(crate) mod measure;
#[doc(hidden)]
pub(crate) mod ops;
pub mod requirements;
#[doc(hidden)]
pub(crate) mod routes;
#[doc(hidden)]
pub(crate) mod typelevel;
