//! Columns of a table, whose unit is in their header.

mod candidates;
mod cell_error;
mod column;
mod header;
mod header_unit;
mod missing;

pub use cell_error::{CellError, UnreadableCell};
pub use column::Column;
pub use header::{HeaderError, header};
