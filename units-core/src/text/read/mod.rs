//! Reading measures as people type them. Nothing here allocates, apart from defining and listing units.
//!
//! `amount` cuts a text into a number (`numeral`) and a unit, which `unit` takes through stages that never call back:
//!
//! 1. `grammar` walks the text once, and gives each word its power.
//! 2. Its `words` hold each different word, with what `lookup` says that it could mean.
//! 3. `choice` picks one meaning for each, and its `build` makes the unit.
//!
//! `registry` knows the units and has the entry points, and `error` words what went wrong. `remembered` spares a unit
//! these stages after its first sight, and `shortcut` then spares a plain number the exact arithmetic.

mod amount;
mod choice;
mod cursor;
mod error;
mod grammar;
mod identifiers;
mod leading;
mod lookup;
mod numeral;
mod registry;
mod remembered;
mod shortcut;
mod unit;
mod vector;

pub use error::{Meanings, ParseError, TextLimit};
#[cfg(feature = "alloc")]
pub use registry::define::DefineError;
pub use registry::entry_points::parse;
#[cfg(feature = "auto-register")]
pub use registry::registered::Registration;
pub use registry::unit_set::{ByFormula, UnitSet};
pub use registry::{Customary, DecimalMark, Registry};
#[cfg(feature = "alloc")]
pub(crate) use {amount::Amount, numeral::plain};
