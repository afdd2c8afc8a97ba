//! Printing, reading, and the run-time units that reading gives.

pub(crate) mod buffer;
mod capitals;
pub(crate) mod characters;
mod digits;
pub(crate) mod dynamic;
pub(crate) mod memo;
pub(crate) mod print;
pub(crate) mod read;
pub(crate) mod written;
