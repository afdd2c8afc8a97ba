//! Reading measures as people type them. Nothing here allocates, apart from defining and listing units.
//!
//! `amount` cuts a text into a number (`numeral`) and a unit, which `unit` takes through stages that never call back:
//!
//! 1. `grammar` walks the text once, and gives each word its power.
//! 2. `words` holds each different word, with what `lookup` says that it could mean.
//! 3. `choice` picks one meaning for each.
//! 4. `build` makes the unit.

mod abridged;
mod amount;
mod build;
#[cfg(feature = "auto-register")]
mod chain;
mod choice;
mod cursor;
#[cfg(feature = "alloc")]
mod define;
#[cfg(all(feature = "auto-register", feature = "alloc"))]
mod derived;
mod error;
mod grammar;
#[cfg(all(feature = "auto-register", feature = "std"))]
mod index;
mod interval;
mod lookalike;
mod lookup;
mod meaning;
#[cfg(all(feature = "auto-register", feature = "std"))]
mod memo;
mod miscased;
mod numeral;
#[cfg(feature = "auto-register")]
#[doc(hidden)]
mod registered;
mod registry;
mod squared;
mod suggestion;
mod unit;
mod unit_set;
mod words;

#[cfg(feature = "alloc")]
pub use define::DefineError;
pub use error::{Meanings, ParseError, TextLimit};
pub(crate) use numeral::as_written;
#[cfg(feature = "auto-register")]
pub use registered::Registration;
pub use registry::{DecimalMark, Registry, parse};
pub use unit_set::{ByFormula, UnitSet};
