//! Structs of measures as states, and matrices whose entries have the units of their fields.
//!
//! The derive gives a state `Boat` a twin, `BoatFields<F>`, with the same fields. A [`Family`](families::Family) `F`
//! says what each field's type becomes: a change, a rate, a row of a matrix or an entry. An entry's unit is its row's
//! times its column's, so all arithmetic is on the bare numbers.

#![allow(missing_docs, reason = "most of it is only for generated code")]

pub(crate) mod checks;
#[cfg(feature = "nalgebra")]
mod decompositions;
pub(crate) mod families;
pub(crate) mod field;
pub(crate) mod gradient;
mod label;
#[cfg(feature = "nalgebra")]
pub(crate) mod linear_algebra;
pub(crate) mod matrix;
#[cfg(feature = "schemars")]
mod matrix_schema;
pub(crate) mod numbers;
pub(crate) mod operators;
pub(crate) mod part;
mod print;
#[cfg(feature = "schemars")]
pub(crate) mod schemas;
pub(crate) mod sides;
pub(crate) mod states;
#[cfg(feature = "serde")]
pub(crate) mod stored;
#[cfg(feature = "serde")]
mod stored_matrix;
pub(crate) mod units;
