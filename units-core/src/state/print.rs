//! A matrix as a table, whose rows and columns are labelled with their fields and units.

use core::fmt::{self, Debug, Display, Formatter, LowerExp, Write};

use super::label::label;
use super::matrix::Matrix;
use super::part::Part;
use super::sides::{Side, length};
use crate::text::buffer::displayed;
use crate::text::print::Survey;

impl<R: Side, C: Side<Number = R::Number>> Matrix<R, C> {
    /// Line 0 and place 0 hold the labels. With no allocator, a cell is written once to be measured and once for good.
    fn write_table(
        &self,
        format: fn(&R::Number, &mut Formatter<'_>) -> fmt::Result,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let (precision, is_ascii) = (f.precision(), f.alternate());
        let cell = |line: usize, place: usize, output: &mut dyn Write| {
            let text = displayed(|f| match (line, place) {
                (0, 0) => Ok(()),
                (0, _) => label::<C>(place - 1).fmt(f),
                (_, 0) => label::<R>(line - 1).fmt(f),
                _ => format(&self.at(line - 1, place - 1), f),
            });
            match precision.filter(|_| line > 0 && place > 0) {
                Some(digits) => write!(output, "{text:.digits$}"),
                None if is_ascii => write!(output, "{text:#}"),
                None => write!(output, "{text}"),
            }
        };
        let width = |line, place| {
            let mut survey = Survey::default();
            cell(line, place, &mut survey).map(|()| survey.characters)
        };
        for line in 0..=length::<R>() {
            f.write_str(if line == 0 { "" } else { "\n" })?;
            for place in 0..=length::<C>() {
                let widest = (0..=length::<R>()).try_fold(0, |widest, line| Ok(width(line, place)?.max(widest)))?;
                let gap = widest - width(line, place)?;
                let (before, after) = if place == 0 { (0, gap) } else { (gap + 2, 0) };
                write!(f, "{:before$}", "")?;
                cell(line, place, f)?;
                write!(f, "{:after$}", "")?;
            }
        }
        Ok(())
    }
}

/// A table of bare numbers. Each is in the unit of its row's label times that of its column's.
impl<R: Side, C: Side<Number = R::Number>> Display for Matrix<R, C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write_table(Display::fmt, f)
    }
}

impl<R: Side, C: Side<Number = R::Number>> LowerExp for Matrix<R, C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write_table(LowerExp::fmt, f)
    }
}

impl<R: Side, C: Side<Number = R::Number>> Debug for Matrix<R, C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Part::__debug(&self.0, f)
    }
}
