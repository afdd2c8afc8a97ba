//! Short text on the stack.

use core::fmt::{self, Display, Write};

/// A write that does not fit keeps what does, and fails.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Buffer<const CAPACITY: usize> {
    bytes: [u8; CAPACITY],
    length: u8,
}

impl<const CAPACITY: usize> Buffer<CAPACITY> {
    pub(crate) const fn new() -> Self {
        const { assert!(CAPACITY <= u8::MAX as usize) };
        Self { bytes: [0; CAPACITY], length: 0 }
    }

    #[cfg(feature = "serde")]
    pub(crate) fn clear(&mut self) {
        self.length = 0;
    }

    /// The parts in a row, if they fit. Unlike `write!`, this brings no formatting code into firmware.
    pub(crate) fn joined(parts: &[&str]) -> Option<Self> {
        let mut text = Self::new();
        parts.iter().try_for_each(|part| text.write_str(part)).ok().map(|()| text)
    }

    #[inline]
    pub(crate) fn as_str(&self) -> &str {
        core::str::from_utf8(&self.bytes[..self.length.into()]).unwrap_or_default()
    }
}

impl<const CAPACITY: usize> Write for Buffer<CAPACITY> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let start = usize::from(self.length);
        let kept = if text.len() <= CAPACITY - start { text.len() } else { whole_characters(text, CAPACITY - start) };
        self.bytes[start..start + kept].copy_from_slice(&text.as_bytes()[..kept]);
        self.length += kept as u8;
        if kept == text.len() { Ok(()) } else { Err(fmt::Error) }
    }
}

/// A piece of text quoted in an error. Past 38 bytes it is cut, and then prints with an ellipsis.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Excerpt {
    text: Buffer<38>,
    is_cut: bool,
}

impl Excerpt {
    pub(crate) fn of(content: &(impl Display + ?Sized)) -> Self {
        Self::written(&|text| write!(text, "{content}"))
    }

    pub(crate) fn joined(parts: &[&str]) -> Self {
        Self::written(&|text| parts.iter().try_for_each(|part| text.write_str(part)))
    }

    pub(crate) fn written(write: &dyn Fn(&mut Buffer<38>) -> fmt::Result) -> Self {
        let mut text = Buffer::new();
        let is_cut = write(&mut text).is_err();
        Self { text, is_cut }
    }

    pub(crate) fn followed_by(&self, more: &str) -> Self {
        if self.is_cut { *self } else { Self::joined(&[self.as_str(), more]) }
    }

    /// The text that was kept.
    pub fn as_str(&self) -> &str {
        self.text.as_str()
    }
}

impl Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for character in self.as_str().chars() {
            // Errors end up on terminals and in logs.
            if character.is_control() { write!(f, "{}", character.escape_default()) } else { f.write_char(character) }?;
        }
        if self.is_cut { f.write_char('…') } else { Ok(()) }
    }
}

impl fmt::Debug for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{self}\"")
    }
}

/// The length of the most whole characters of `text` that fit in `limit` bytes.
pub(crate) fn whole_characters(text: &str, limit: usize) -> usize {
    (0..=limit.min(text.len())).rev().find(|end| text.is_char_boundary(*end)).unwrap_or(0)
}

/// What `write` writes, as a value to format.
pub(crate) fn displayed(write: impl Fn(&mut fmt::Formatter<'_>) -> fmt::Result) -> impl Display {
    struct Displayed<F>(F);

    impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> Display for Displayed<F> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0(f)
        }
    }

    Displayed(write)
}
