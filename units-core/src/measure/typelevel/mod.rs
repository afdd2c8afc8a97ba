//! Arithmetic on types, which lets rustc check exponents. No name from here may show in an error.
//!
//! Read a trait as a sort of value, each type that implements it as one value, and each associated type as a method.
//! For example, `Yes::And<No>` is `No`, and `A::Times<B>` is the product of two lists of exponents.
//!
//! The associated types have no `where` clauses. So any product of measures is a measure with no further bound, and
//! rustc works out its exponents only where something asks for them.

pub mod division;
pub mod factors;
pub mod form;
pub mod integer;
pub mod key;
pub mod kind;
pub mod logic;
pub mod origin;
