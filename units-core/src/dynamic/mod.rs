//! Units that are known only at run time. Nothing here allocates.

mod error;
mod quantity;
mod unit;

pub use error::UnitError;
pub use quantity::DynQuantity;
pub use unit::DynUnit;
