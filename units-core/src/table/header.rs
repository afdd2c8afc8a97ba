//! Writing a header, and why one was not read.

use alloc::boxed::Box;
use alloc::string::String;
use core::fmt;

use crate::measure::Measure;
use crate::text::buffer::displayed;
use crate::text::print::{Label, Style};
use crate::text::read::ParseError;

/// The header of a column of `M`, in the form `name [unit]`. [`Column::from_header`](super::Column::from_header) reads
/// it back. With `{:#}` the unit is in ASCII.
///
/// ```
/// # use units_si::{prelude::*, table};
/// assert_eq!(table::header::<SquareMeter>("floor").to_string(), "floor [m²]");
/// ```
pub fn header<M: Measure>(name: &str) -> impl fmt::Display {
    displayed(move |f| {
        let mut text = alloc::format!("{name} [");
        const { Label::of::<M>() }.write(&mut text, Style::of(f))?;
        text.push(']');
        f.pad(&text)
    })
}

/// Why a header gave no column. Each variant has the whole `header`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the fields are told with their variants")]
pub enum HeaderError {
    /// No part of it could be a unit.
    #[non_exhaustive]
    MissingUnit { header: String },
    /// Its unit is unknown or of another quantity, for this `cause`. The cause's span counts from the unit's start.
    #[non_exhaustive]
    WrongUnit { header: String, cause: Box<ParseError> },
    /// Two parts of it are different units of the quantity, as in `duration [s] (min)`.
    #[non_exhaustive]
    TwoUnits { header: String },
    /// A `remark` such as `(millions)` or `(gauge)` changes what its unit means.
    #[non_exhaustive]
    QualifiedUnit { header: String, remark: String },
}

impl HeaderError {
    pub(super) fn wrong_unit(header: &str, cause: ParseError) -> Self {
        Self::WrongUnit { header: header.into(), cause: Box::new(cause) }
    }
}

impl fmt::Display for HeaderError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::MissingUnit { header } => {
                write!(f, "the header {header:?} has no unit; write `name [unit]`, `name (unit)` or `name / unit`")
            }
            Self::WrongUnit { header, cause } => write!(f, "in the header {header:?}: {cause}"),
            Self::QualifiedUnit { header, remark } => {
                write!(
                    f,
                    "in the header {header:?}, `{remark}` changes the unit; write one unit, as in `1000 ft` or `barg`"
                )
            }
            Self::TwoUnits { header } => {
                write!(f, "two parts of the header {header:?} could be its unit; leave only one")
            }
        }
    }
}

impl core::error::Error for HeaderError {}
