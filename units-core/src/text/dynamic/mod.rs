//! Units that are known only at run time. Nothing here allocates.

mod dyn_quantity;
mod dyn_unit;
mod error;
#[cfg(feature = "alloc")]
mod fuel;
mod remembered;
mod symbols;

pub use dyn_quantity::DynQuantity;
pub use dyn_unit::DynUnit;
pub use error::UnitError;
