//! Arithmetic on types, which lets rustc check exponents. Only its notation may show in a message.
//!
//! The operations are generic associated types without `where` clauses. So any product of measures is a measure
//! with no further bound, and rustc works out exponents only where something asks for them.

pub mod blame;
pub mod division;
pub mod factors;
pub mod glossary;
pub mod integer;
pub mod key;
pub mod kind;
pub mod logic;
pub mod spelling;
