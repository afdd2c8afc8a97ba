//! Seeded random values against big-number arithmetic.

mod calculations;
mod decimals;
#[path = "../support/exact.rs"]
mod exact;
mod floats;
mod integers;
mod matrices;
mod quick_paths;
mod ranges;
mod shown;
