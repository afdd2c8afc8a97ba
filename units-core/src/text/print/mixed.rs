//! Printing in mixed units, as in `5 ft 11 in`.

use core::cmp::Ordering;
use core::fmt::{self, Display, Formatter, Write};

use num_traits::ToPrimitive;

use super::decimal::Decimal;
use super::floats::Approximation;
use super::{Label, Style, pad};
use crate::data::message::Message;
use crate::exact::Short;
use crate::measure::Measure;
use crate::measure::routes::Between;
use crate::number::route::{Back, Route};
use crate::number::{ExactNumber, Number, QuickMap};
use crate::text::buffer::displayed;
use crate::text::written::digits_of;

/// A larger unit, and how many of the smaller it holds.
type Part<'a> = (Label<'a>, f64);

#[track_caller]
pub(super) const fn part<Large: Measure, Small: Measure>() -> Part<'static> {
    match Between::<Large::Plain, Small::Plain>::CONVERSION.as_integers() {
        Some((count @ 2.., 0, 1)) => (Label::of::<Large>(), count as f64),
        _ => {
            let message = Message::new("mixed units go from large to small, each a whole number of the next; ");
            message.shape(Large::SHAPE).text(" and ").shape(Small::SHAPE).text(" do not").refuse()
        }
    }
}

/// Converts exactly and rounds once.
fn nearest<R: Route>(number: Short) -> Option<f64> {
    let quick = const { QuickMap::new(R::CONVERSION) }.and_then(|map| map.nearest(number, false));
    quick.or_else(|| ExactNumber::of_short(number).mapped(&R::CONVERSION.exact).to_f64().ok())
}

fn converted<T: Number + ToPrimitive, R: Route>(number: T) -> Approximation {
    let given = Approximation::new(number);
    let total = given.digits.and_then(nearest::<R>).unwrap_or_else(|| given.float.converted_by::<R>());
    given.converted_to(total, nearest::<Back<R>>)
}

/// See [`PrintOps::mixed`](super::PrintOps::mixed).
#[derive(Clone, Copy)]
pub struct Mixed {
    total: Approximation,
    parts: Parts<'static>,
}

impl Mixed {
    pub(super) fn new<M: Measure<Number: ToPrimitive>, Small: Measure>(
        measure: M,
        larger: [Option<Part<'static>>; 2],
    ) -> Self {
        let total = converted::<_, Between<M::Plain, Small::Plain>>(measure.value_in_own_unit());
        Self { total, parts: Parts { larger, smallest: const { Label::of::<Small>() } } }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Parts<'a> {
    pub(crate) larger: [Option<Part<'a>>; 2],
    pub(crate) smallest: Label<'a>,
}

/// What writes each of the numbers, with so many decimals or with those that it needs.
pub(crate) trait WritesNumbers: Fn(&mut Formatter<'_>, Decimal, Option<usize>) -> fmt::Result {}

impl<F: Fn(&mut Formatter<'_>, Decimal, Option<usize>) -> fmt::Result> WritesNumbers for F {}

impl Parts<'_> {
    /// `total` is in the smallest unit.
    pub(crate) fn write(
        &self,
        total: &Approximation,
        f: &mut Formatter<'_>,
        number: impl WritesNumbers,
    ) -> fmt::Result {
        let Some(digits) = total.digits else {
            total.float.fmt(f)?;
            return self.smallest.write_after_number(f, Style::of(f));
        };
        self.write_exactly(Decimal::from(digits).with_decimals(f.precision(), || total.side()), f, number)
    }

    pub(crate) fn write_exactly(
        &self,
        total: Decimal,
        f: &mut Formatter<'_>,
        number: impl WritesNumbers,
    ) -> fmt::Result {
        let (style, mut rest) = (Style::of(f), total.with_decimals(f.precision(), || Ordering::Equal));
        if rest.negative && rest.digits > 0 {
            f.write_char('-')?;
        } else if f.sign_plus() {
            f.write_char('+')?;
        }
        for (label, size) in self.larger.iter().flatten() {
            // So large a number has no digits left for the smaller units.
            let all = || Some((digits_of(rest.to_f64()?.abs() / size)?.into(), Decimal::ZERO));
            let count;
            (count, rest) = rest.split(*size as u128).or_else(all).ok_or(fmt::Error)?;
            number(f, count, None)?;
            let gap = label.gap(style);
            label.write_after_gap(gap, f, style)?;
            // The marks of angles follow their number, and each other, without a space.
            if gap != Some("") {
                f.write_char(' ')?;
            }
        }
        number(f, rest, f.precision())?;
        self.smallest.write_after_number(f, style)
    }
}

pub(crate) fn without_marks(f: &mut Formatter<'_>, number: Decimal, decimals: Option<usize>) -> fmt::Result {
    number.write(decimals, false, f)
}

impl Display for Mixed {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        pad(f, &displayed(|f| self.parts.write(&self.total, f, without_marks)))
    }
}
