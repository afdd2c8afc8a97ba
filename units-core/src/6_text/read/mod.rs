//! Reading measures as people type them. Nothing here allocates, apart from defining units at run time.
//!
//! A text goes through these steps: `number` reads the value, `formula` splits the unit into words with powers,
//! `lookup` finds what each word could mean, and `choice` takes the one meaning that fits what is expected.
//! `measure` joins them and reads mixed units. `quick` is a short cut for plain text, with the same results.

mod amount;
mod choice;
mod cursor;
#[cfg(feature = "alloc")]
mod define;
mod error;
mod grammar;
#[cfg(all(feature = "auto-register", feature = "std"))]
mod index;
mod lookup;
mod numeral;
#[cfg(all(feature = "auto-register", feature = "std"))]
mod quick;
mod registry;
mod suggestion;

#[cfg(feature = "alloc")]
pub use define::DefineError;
pub use error::{Meanings, ParseError, TextLimit};
pub(crate) use numeral::as_written;
pub use registry::{DecimalMark, Registry, UnitSet, parse};
