//! Width, fill and alignment for a whole measure, without an allocator.

use core::fmt::{self, Alignment, Display, Formatter, Write};

/// Formats `content` with all the flags of `f`, and applies the width to the whole of it, not just to its number.
#[inline]
pub(crate) fn pad(f: &mut Formatter<'_>, content: &impl Display) -> fmt::Result {
    match f.width() {
        None => content.fmt(f),
        Some(width) => pad_to(width, f, content),
    }
}

fn pad_to(width: usize, f: &mut Formatter<'_>, content: &dyn Display) -> fmt::Result {
    let flags = Flags::of(f);
    let mut survey = Survey::default();
    flags.write(&mut survey, content)?;
    let gap = width.saturating_sub(survey.characters);
    if f.sign_aware_zero_pad() && survey.has_digit {
        return flags.write(&mut ZerosBeforeDigits { zeros: gap, output: f }, content);
    }
    let before = match f.align() {
        Some(Alignment::Left) => 0,
        Some(Alignment::Center) => gap / 2,
        Some(Alignment::Right) | None => gap,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    flags.write(f, content)?;
    (before..gap).try_for_each(|_| f.write_char(fill))
}

/// A formatter's flags other than the width. Stable Rust cannot copy a formatter with one flag changed.
#[derive(Clone, Copy)]
pub(crate) struct Flags {
    pub(crate) plus: bool,
    pub(crate) alternate: bool,
    pub(crate) precision: Option<usize>,
}

impl Flags {
    pub(crate) fn of(f: &Formatter<'_>) -> Self {
        Self { plus: f.sign_plus(), alternate: f.alternate(), precision: f.precision() }
    }

    pub(crate) fn write(&self, output: &mut dyn Write, content: &dyn Display) -> fmt::Result {
        match (self.plus, self.alternate, self.precision) {
            (false, false, None) => write!(output, "{content}"),
            (false, true, None) => write!(output, "{content:#}"),
            (true, false, None) => write!(output, "{content:+}"),
            (true, true, None) => write!(output, "{content:+#}"),
            (false, false, Some(digits)) => write!(output, "{content:.digits$}"),
            (false, true, Some(digits)) => write!(output, "{content:#.digits$}"),
            (true, false, Some(digits)) => write!(output, "{content:+.digits$}"),
            (true, true, Some(digits)) => write!(output, "{content:+#.digits$}"),
        }
    }
}

/// What a text looks like, found by writing it nowhere.
#[derive(Default)]
pub(crate) struct Survey {
    pub(crate) characters: usize,
    /// A digit comes before the first space, so there is a finite number to pad with zeros.
    has_digit: bool,
    has_space: bool,
}

impl Write for Survey {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars() {
            self.has_space |= character == ' ';
            self.has_digit |= character.is_ascii_digit() && !self.has_space;
            self.characters += 1;
        }
        Ok(())
    }
}

struct ZerosBeforeDigits<'a> {
    zeros: usize,
    output: &'a mut dyn Write,
}

impl Write for ZerosBeforeDigits<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let Some(digit) = text.find(|c: char| c.is_ascii_digit()) else { return self.output.write_str(text) };
        self.output.write_str(&text[..digit])?;
        (0..core::mem::take(&mut self.zeros)).try_for_each(|_| self.output.write_char('0'))?;
        self.output.write_str(&text[digit..])
    }
}
