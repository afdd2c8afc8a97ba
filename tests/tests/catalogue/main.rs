//! The catalogues as a whole. This program declares no units of its own.

#[path = "../support/exact.rs"]
mod exact;
#[path = "../support/generated.rs"]
mod generated;
mod quantities;
mod reference;
mod round_trips;
mod table;
mod uom_names;
