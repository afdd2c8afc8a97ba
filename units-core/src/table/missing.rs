//! A column's marks for no data.

use alloc::string::String;
use alloc::vec::Vec;

use super::candidates::trimmed;
use crate::number::ExactNumber;
use crate::text::read::{DecimalMark, Registry};

#[derive(Clone, Default)]
pub(super) struct Missing(Vec<(String, Option<ExactNumber>)>);

impl Missing {
    /// A mark that is a number may have a point, as Rust prints it, whatever the decimal mark of the cells is.
    pub(super) fn add(&mut self, mark: &str, registry: &Registry) {
        let with_point = Registry::global().with_decimal_mark(DecimalMark::Point);
        let number = if mark.contains(',') { registry } else { &with_point }.lone_number(mark);
        self.0.push((trimmed(mark).into(), number));
    }

    #[inline]
    pub(super) fn has(&self, cell: &str, registry: &Registry) -> bool {
        !self.0.is_empty() && self.has_word_or_number(trimmed(cell), registry)
    }

    fn has_word_or_number(&self, cell: &str, registry: &Registry) -> bool {
        let number = self.0.iter().any(|mark| mark.1.is_some()).then(|| registry.lone_number(cell)).flatten();
        self.0.iter().any(|(word, mark)| {
            word.eq_ignore_ascii_case(cell)
                || mark.as_ref().zip(number.as_ref()).is_some_and(|(mark, number)| mark.equals(number))
        })
    }
}
