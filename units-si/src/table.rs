//! Columns of a table, whose unit is in their header.
//!
//! A [`Column`] reads its unit once, and then turns numbers or cells into a static measure. [`header`] writes a header
//! that it reads back.
//!
//! ```
//! use units_si::prelude::*;
//! use units_si::table::{CellError, Column};
//!
//! let depth = Column::<Meter>::from_header("depth (cm)")?;
//! assert_eq!(depth.parse("250"), Ok(Meter(2.5)));
//! assert_eq!(depth.parse("3 m"), Ok(Meter(3.0)));
//! assert_eq!(depth.parse(""), Err(CellError::Empty));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub use units_core::tables::{CellError, Column, HeaderError, UnreadableCell, header};
