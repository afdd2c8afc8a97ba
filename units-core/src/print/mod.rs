//! Printing measures. Whatever is printed here reads back as the same quantity.

#[doc(hidden)]
mod measure;
mod padding;
mod people;
mod unit;

pub(crate) use measure::{Printed, terms_of};
pub use measure::{debug, display, lower_exp, upper_exp};
pub(crate) use padding::pad;
pub(crate) use people::write_in_words;
pub use people::{AutoPrefix, LongName, Mixed, PrintOps};
pub(crate) use unit::{Label, Style};
