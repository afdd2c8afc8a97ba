//! Seeded random values against big-number arithmetic.

mod calculations;
#[path = "../support/exact.rs"]
mod exact;
mod floats;
mod integers;
mod matrices;
