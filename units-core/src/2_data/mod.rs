//! Layer 2: units as data. It is what declarations record, and what follows from that at compile time or at run time.

pub(crate) mod conversion;
mod exponents;
mod info;
#[doc(hidden)]
pub(crate) mod message;
#[doc(hidden)]
mod prefix;
#[doc(hidden)]
mod shape;
mod terms;

pub(crate) use exponents::{Exponents, SIXTHS, from_sixths};
pub use info::{Identity, Origin, Prefixes, QuantityInfo, Spelling, UnitInfo};
pub use prefix::Prefix;
pub use shape::{RoleInfo, Shape};
pub(crate) use terms::{MAX_POWER, MAX_TERMS, Term, Terms};
