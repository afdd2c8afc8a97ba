//! Printing measures. Whatever is printed here reads back as the same quantity.

mod decimal;
#[doc(hidden)]
mod display;
mod exponent;
mod floats;
mod label;
mod mixed;
mod padding;
mod people;
mod prefixed;
mod range;
mod significant;
mod vector;

pub(crate) use display::{Printed, terms_of};
pub use display::{debug, display, lower_exp, upper_exp};
#[cfg(feature = "serde")]
pub(crate) use display::{symbols, write_symbol};
pub(crate) use label::{Label, Style};
pub use mixed::Mixed;
#[cfg(feature = "state")]
pub(crate) use padding::Survey;
pub(crate) use padding::pad;
pub(crate) use people::write_in_words;
pub use people::{LongName, PrintOps};
pub use prefixed::AutoPrefix;
pub use significant::Significant;
#[cfg(feature = "alloc")]
pub(crate) use {
    decimal::Decimal,
    display::to_precision,
    floats::Approximation,
    mixed::{Parts, without_marks},
    padding::Flags,
};
