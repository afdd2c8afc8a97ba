//! Layer 5: printing, reading, and the run-time units that reading gives.

pub(crate) mod buffer;
mod capitals;
pub(crate) mod characters;
pub(crate) mod dynamic;
#[cfg(feature = "alloc")]
pub(crate) mod preferences;
pub(crate) mod print;
pub(crate) mod read;
#[cfg(feature = "alloc")]
pub(crate) mod table;
