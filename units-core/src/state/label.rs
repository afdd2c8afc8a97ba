//! The name of a row or a column.

use core::fmt::{self, Display, Write};

use super::part::Part;
use super::sides::Side;
use super::units::Own;
use crate::text::buffer::displayed;

/// The field and the unit of a row or a column, as in `position[0] (m)`.
pub(super) fn label<S: Side>(index: usize) -> impl Display {
    displayed(move |f| {
        let path = displayed(|f| S::Grid::<Own>::__label(index, f));
        let is_ascii = f.alternate();
        let output = &mut WithoutFirstDot { output: f, is_first: true };
        if is_ascii { write!(output, "{path:#}") } else { write!(output, "{path}") }
    })
}

struct WithoutFirstDot<W> {
    output: W,
    is_first: bool,
}

impl<W: Write> Write for WithoutFirstDot<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let is_first = core::mem::take(&mut self.is_first);
        self.output.write_str(if is_first { text.trim_start_matches('.') } else { text })
    }
}
