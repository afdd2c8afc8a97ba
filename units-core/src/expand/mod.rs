//! The impls that each type needs for itself, as `macro_rules`, which rustc expands far faster than an
//! unoptimised procedural macro can write them.
//!
//! Build time follows the number of functions here times the number of units. So each body is one call, and
//! no bound mentions the type's exponents. Generics arrive in brackets, and every such type has a field `value`.
//! The caller must have the module `__private` in scope as `__p`: short paths are quicker to resolve.
//!
//! Type parameters are not hygienic. They are `Num`, `Rhs` and `RhsHigh`, which the macros refuse as names, or
//! start with `__`.

mod at_start;
pub mod bodies;
mod catalogue;
pub mod checks;
pub mod compact;
pub mod features;
mod formulas;
mod generic;
mod named;
mod operators;
pub mod probe;
mod ranges;
mod standard;
#[cfg(feature = "state")]
mod state;
