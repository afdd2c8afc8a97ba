//! Printing so many significant digits.

use core::cmp::Ordering;
use core::fmt::{self, Display, Formatter, Write};

use num_traits::ToPrimitive;

use super::floats::as_printed;
use super::padding::Flags;
use super::{AutoPrefix, Label, Printed, pad};
use crate::number::{ExactNumber, Number};
use crate::text::buffer::Buffer;
use crate::text::written::as_written;

/// See [`PrintOps::significant`](super::PrintOps::significant).
#[derive(Clone, Copy)]
pub struct Significant {
    pub(super) number: Digits,
    pub(super) label: Label<'static>,
}

impl Significant {
    /// With the prefix that fits, as [`PrintOps::auto_prefix`](super::PrintOps::auto_prefix) gives it.
    #[must_use]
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
    /// How the size of the number itself compares with the shortest digits of `value`. It settles a tie.
    pub(super) side: Option<Ordering>,
}

/// An `f64` holds no more.
const MOST_DIGITS: usize = 17;

impl Digits {
    pub(super) fn new<T: Number + ToPrimitive>(number: T, count: Option<usize>) -> Self {
        let value = as_printed(number);
        let size = |number: ExactNumber| number.fraction().ok().map(|exact| exact.negated_if(exact.negative));
        let own = number.exactly().or_else(|| number.to_f64().map(ExactNumber::from_f64)).and_then(size);
        Self { value, count, side: own.zip(size(as_written(value))).map(|(own, shortest)| own.compare(&shortest)) }
    }

    /// Where the shortest digits lie halfway, the next float on the side that they round to. A true tie goes to the even
    /// digit.
    fn past_a_tie(self, decimals: usize) -> Option<f64> {
        let mut text = Buffer::<32>::new();
        write!(text, "{:e}", self.value.abs()).ok()?;
        let mut digits = text.as_str().split_once('e')?.0.bytes().filter(u8::is_ascii_digit).skip(decimals);
        let (Some(last), Some(b'5'), None) = (digits.next(), digits.next(), digits.next()) else { return None };
        // Past that many digits, the next float could be a whole digit away.
        let side = self.side.filter(|_| decimals < 14)?;
        let is_up = side.is_gt() || (side.is_eq() && last % 2 == 1);
        Some(f64::from_bits(if is_up { self.value.to_bits() + 1 } else { self.value.to_bits() - 1 }))
    }

    /// The number after rounding, and the decimals that it then needs.
    pub(super) fn rounded(self) -> Option<(f64, usize)> {
        let (mut text, decimals) = (Buffer::<32>::new(), self.count?.clamp(1, MOST_DIGITS) - 1);
        write!(text, "{:.decimals$e}", self.past_a_tie(decimals).unwrap_or(self.value)).ok()?;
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
