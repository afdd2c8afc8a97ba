//! Columns of a table, whose unit is in their header.

mod column;
mod decimals;
mod header;

pub use column::{CellError, Column};
pub use header::{HeaderError, header};
