//! Why a cell was not read.

use alloc::boxed::Box;
use core::fmt;

use crate::text::buffer::Excerpt;
use crate::text::read::ParseError;

/// Why a cell gave no measure.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CellError {
    /// The value is missing: the cell has nothing but spaces, or one of the column's marks for no data.
    Empty,
    /// It has a text that could not be read.
    Unreadable(UnreadableCell),
}

/// The text of a cell, and why it is no amount.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnreadableCell(Box<(Excerpt, ParseError)>);

impl UnreadableCell {
    /// The start of the cell's text.
    #[must_use]
    pub fn text(&self) -> &str {
        self.0.0.as_str()
    }

    /// What is wrong with it.
    #[must_use]
    pub fn cause(&self) -> &ParseError {
        &self.0.1
    }
}

impl CellError {
    pub(super) fn unreadable(cell: &str, cause: ParseError) -> Self {
        Self::Unreadable(UnreadableCell(Box::new((Excerpt::joined(&[cell]), cause))))
    }
}

impl fmt::Display for CellError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => f.write_str("the cell is empty"),
            Self::Unreadable(UnreadableCell(fault)) => write!(f, "in the cell {:?}: {}", fault.0, fault.1),
        }
    }
}

impl core::error::Error for CellError {}
