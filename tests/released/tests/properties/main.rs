//! Seeded random values against big-number arithmetic.

#[path = "../support/exact.rs"]
mod exact;
mod floats;
mod integers;
