//! The decimal mark, and the mark between thousands.

use alloc::string::String;
use core::fmt::{self, Display, Write};

use crate::text::print::Flags;
use crate::text::read::DecimalMark;

/// What stands between the thousands of a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ThousandsMark {
    /// Whichever of the two is not the decimal mark: `4,500.25` or `4.500,25`.
    CommaOrPoint,
    /// A narrow space that does not break, as the SI asks: `4 500.25`. With `{:#}` it is a plain space.
    Space,
    /// `4'500.25`
    Apostrophe,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Marks {
    pub(crate) decimal: Option<DecimalMark>,
    pub(crate) thousands: Option<ThousandsMark>,
}

impl Marks {
    /// Whether they are those that Rust prints.
    pub(super) fn are_plain(self) -> bool {
        self.decimal != Some(DecimalMark::Comma) && self.thousands.is_none()
    }

    /// Writes a number as it prints with these flags, but with these marks.
    pub(super) fn write(self, f: &mut fmt::Formatter<'_>, flags: Flags, number: &dyn Display) -> fmt::Result {
        let has_comma = self.decimal == Some(DecimalMark::Comma);
        let mut text = String::with_capacity(32);
        flags.write(&mut text, number)?;
        let separator = self.thousands.map(|mark| match mark {
            ThousandsMark::CommaOrPoint if has_comma => '.',
            ThousandsMark::CommaOrPoint => ',',
            ThousandsMark::Space if f.alternate() => ' ',
            ThousandsMark::Space => '\u{202f}',
            ThousandsMark::Apostrophe => '\'',
        });
        let start = usize::from(text.starts_with(['+', '-']));
        let end = text[start..].find(|c: char| !c.is_ascii_digit()).map_or(text.len(), |length| start + length);
        // The reader takes no groups in a fraction or a complex number.
        let separator = separator.filter(|_| text[end..].chars().all(|c| c == '.' || c.is_ascii_digit()));
        for (index, character) in text.char_indices() {
            if let Some(separator) = separator.filter(|_| start < index && index < end && (end - index) % 3 == 0) {
                f.write_char(separator)?;
            }
            f.write_char(if character == '.' && has_comma { ',' } else { character })?;
        }
        Ok(())
    }
}
