//! Units as data: what declarations record, and what is worked out from that, at compile time or at run time.

mod exponents;
mod info;
#[doc(hidden)]
mod prefix;
#[doc(hidden)]
mod shape;
mod terms;

pub(crate) use exponents::Exponents;
pub use info::{Identity, Origin, Prefixes, QuantityInfo, Spelling, UnitInfo, unit_of};
pub use prefix::Prefix;
pub use shape::{RoleInfo, Shape};
pub(crate) use terms::{MAX_POWER, MAX_TERMS, Term, Terms};
