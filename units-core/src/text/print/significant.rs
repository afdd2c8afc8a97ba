//! Printing so many significant digits.

use core::fmt::{self, Display, Formatter, Write};

use super::padding::Flags;
use super::{AutoPrefix, Label, Printed, pad};
use crate::text::buffer::Buffer;

/// See [`PrintOps::significant`](super::PrintOps::significant).
#[derive(Clone, Copy)]
pub struct Significant {
    pub(super) number: Digits,
    pub(super) label: Label<'static>,
}

impl Significant {
    /// With the prefix that fits, as [`PrintOps::auto_prefix`](super::PrintOps::auto_prefix) gives it.
    pub fn auto_prefix(self) -> AutoPrefix {
        AutoPrefix { number: self.number, label: self.label, is_binary: false }
    }
}

impl Display for Significant {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        pad(f, &Printed { number: self.number, format: Display::fmt, label: self.label, role: None })
    }
}

/// A number, and perhaps how many of its digits to print, in place of the formatter's precision.
#[derive(Clone, Copy)]
pub(super) struct Digits {
    pub(super) value: f64,
    pub(super) count: Option<usize>,
}

/// An `f64` holds no more.
const MOST_DIGITS: usize = 17;

impl Digits {
    /// The number after rounding, and the decimals that it then needs.
    pub(super) fn rounded(self) -> Option<(f64, usize)> {
        let (mut text, decimals) = (Buffer::<32>::new(), self.count?.clamp(1, MOST_DIGITS) - 1);
        write!(text, "{:.decimals$e}", self.value).ok()?;
        let exponent: isize = text.as_str().split_once('e')?.1.parse().ok()?;
        let rounded = text.as_str().parse().ok().filter(|rounded: &f64| rounded.is_finite())?;
        Some((rounded, decimals.saturating_add_signed(-exponent)))
    }
}

impl Display for Digits {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Some((rounded, decimals)) = self.rounded() else { return self.value.fmt(f) };
        Flags { plus: f.sign_plus(), alternate: false, precision: (decimals > 0).then_some(decimals) }
            .write(f, &rounded)
    }
}
