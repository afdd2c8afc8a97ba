//! A column's marks for no data.

use alloc::string::String;
use alloc::vec::Vec;

use super::candidates::trimmed;
use crate::number::{ExactNumber, FromExact, QuickMap, is_f32};
use crate::text::read::{DecimalMark, Registry, plain};

#[derive(Clone, Default)]
pub(super) struct Missing(Vec<Mark>);

#[derive(Clone)]
struct Mark {
    word: String,
    number: Option<ExactNumber>,
    float: Option<f64>,
}

impl Missing {
    /// A mark that is a number may have a point, as Rust prints it, whatever the decimal mark of the cells is.
    pub(super) fn add(&mut self, mark: &str, registry: &Registry) {
        let with_point = Registry::global().with_decimal_mark(DecimalMark::Point);
        let number = if mark.contains(',') { registry } else { &with_point }.lone_number(mark);
        self.0.push(Mark { word: trimmed(mark).into(), number, float: number.and_then(|number| number.to_f64().ok()) });
    }

    #[inline]
    pub(super) fn has(&self, cell: &str, registry: &Registry) -> bool {
        !self.0.is_empty() && self.has_word_or_number(cell, registry)
    }

    /// Whether any mark is a number.
    pub(super) fn has_numbers(&self) -> bool {
        self.0.iter().any(|mark| mark.number.is_some())
    }

    /// Whether a mark becomes this number when it is read into a `T`.
    #[inline]
    pub(super) fn has_number<T: FromExact>(&self, number: T) -> bool {
        let is_read_from = |mark: &Mark| match number.__as_float() {
            Some(float) if is_f32::<T>() => Some(mark.float? as f32 == float as f32),
            Some(float) => Some(mark.float? == float),
            None => Some(T::from_exact(mark.number.as_ref()?).ok()?.exactly()?.equals(&number.exactly()?)),
        };
        self.0.iter().any(|mark| is_read_from(mark) == Some(true))
    }

    fn has_word_or_number(&self, cell: &str, registry: &Registry) -> bool {
        // A plain number is told from each mark by its float.
        if let Some((number, "")) = plain::read(cell, registry.decimal_mark) {
            let float = QuickMap::IDENTITY.nearest(number, false);
            if float.is_some() && self.0.iter().all(|mark| mark.float != float) {
                return false;
            }
        }
        let cell = trimmed(cell);
        let number = self.has_numbers().then(|| registry.lone_number(cell)).flatten();
        self.0.iter().any(|Mark { word, number: mark, .. }| {
            word.eq_ignore_ascii_case(cell)
                || mark.as_ref().zip(number.as_ref()).is_some_and(|(mark, number)| mark.equals(number))
        })
    }
}
