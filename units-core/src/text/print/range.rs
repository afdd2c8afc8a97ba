//! A range as it was declared, and the error that names it.

use core::fmt::{self, Debug, Display, Formatter};

use super::{Label, Style};
use crate::data::range::{End, Range};
use crate::measure::range::error::RangeError;

impl Display for End {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(self.number)?;
        match (self.unit.named_unit(), self.unit.terms()) {
            (Some(unit), _) => Label::Named(unit).write_after_number(f, Style::Symbols),
            (None, Some(terms)) => Label::Formula(&terms).write_after_number(f, Style::Symbols),
            (None, None) => Ok(()),
        }
    }
}

impl Display for Range {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match (&self.low, &self.high, self.includes_high) {
            (Some(low), Some(high), true) => write!(f, "{low} to {high}"),
            (Some(low), Some(high), false) => write!(f, "{low} to below {high}"),
            (Some(low), None, _) => write!(f, "{low} or more"),
            (None, Some(high), true) => write!(f, "{high} or less"),
            (None, Some(high), false) => write!(f, "below {high}"),
            (None, None, _) => f.write_str("any number"),
        }
    }
}

impl<M: Display> Display for RangeError<M> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{} is outside the range of `{}`, which is {}", self.measure, self.dimension, self.range)
    }
}

impl<M: Debug> Debug for RangeError<M> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("RangeError")
            .field("measure", &self.measure)
            .field("dimension", &self.dimension)
            .field("range", &format_args!("{}", self.range))
            .finish()
    }
}

impl<M: Debug + Display> core::error::Error for RangeError<M> {}
