//! Units as data. It is what declarations record, and what follows from that at compile time or at run time.

#[doc(hidden)]
mod coherent;
pub(crate) mod conversion;
#[doc(hidden)]
mod exponents;
mod info;
#[doc(hidden)]
pub(crate) mod message;
#[doc(hidden)]
mod prefix;
#[doc(hidden)]
mod quantity;
#[doc(hidden)]
pub(crate) mod range;
mod role;
#[doc(hidden)]
mod shape;
#[doc(hidden)]
mod spelling;
mod terms;
mod turns;

pub use coherent::CoherentUnits;
pub use exponents::Exponents;
pub(crate) use exponents::{SIXTHS, from_sixths};
pub(crate) use info::Source;
pub use info::{Origin, Reading, UnitInfo};
pub use prefix::{Prefix, PrefixSet, Prefixes};
pub use quantity::{Base, QuantityInfo};
pub use role::RoleInfo;
pub use shape::Shape;
pub use spelling::{Owner, Spelling};
pub(crate) use terms::{MAX_POWER, MAX_TERMS, Term, Terms};

/// Data that is made at run time lives for ever, as declared data does.
#[cfg(feature = "alloc")]
pub(crate) fn leaked<T>(value: T) -> &'static T {
    alloc::boxed::Box::leak(alloc::boxed::Box::new(value))
}
