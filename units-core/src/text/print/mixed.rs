//! Printing in mixed units, as in `5 ft 11 in`.

use core::fmt::{self, Display, Formatter, Write};

use num_traits::{Float, ToPrimitive};

use super::floats::{as_printed, slack};
use super::padding::{Flags, Survey};
use super::{Label, Style, pad};
use crate::data::message::Message;
use crate::measure::Measure;
use crate::measure::routes::Between;
use crate::number::route::{Back, Route};
use crate::number::{ExactNumber, Number, is_f32};
use crate::text::buffer::{Buffer, displayed};
use crate::text::written::as_written;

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

/// The converted number, in the fewest digits that still convert back to it. More would be noise.
pub(crate) fn shortest(total: f64, value: f64, is_f32: bool, back: impl Fn(ExactNumber) -> Option<f64>) -> f64 {
    let converts_back = |short: &f64| {
        back(as_written(*short)).is_some_and(|back| if is_f32 { back as f32 == value as f32 } else { back == value })
    };
    let with_digits = |digits: usize| {
        let mut text = Buffer::<32>::new();
        write!(text, "{total:.digits$e}").ok()?;
        text.as_str().parse().ok()
    };
    (0..16).filter_map(with_digits).find(converts_back).unwrap_or(total)
}

fn converted<T: Number + ToPrimitive, R: Route>(number: T) -> f64 {
    let value = as_printed(number);
    let total = as_written(value).mapped(&R::CONVERSION.exact).to_f64().unwrap_or_else(|_| value.converted_by::<R>());
    shortest(total, value, is_f32::<T>(), |short| short.mapped(&Back::<R>::CONVERSION.exact).to_f64().ok())
}

/// See [`PrintOps::mixed`](super::PrintOps::mixed).
#[derive(Clone, Copy)]
pub struct Mixed(Parts<'static>);

impl Mixed {
    pub(super) fn new<M: Measure<Number: ToPrimitive>, Small: Measure>(
        measure: M,
        larger: [Option<Part<'static>>; 2],
    ) -> Self {
        let total = converted::<_, Between<M::Plain, Small::Plain>>(measure.value_in_own_unit());
        Self(Parts { total, larger, smallest: const { Label::of::<Small>() } })
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Parts<'a> {
    /// In the smallest unit.
    pub(crate) total: f64,
    pub(crate) larger: [Option<Part<'a>>; 2],
    pub(crate) smallest: Label<'a>,
}

impl Parts<'_> {
    /// `number` writes each of the numbers, with the precision that it is given.
    pub(crate) fn write(
        &self,
        f: &mut Formatter<'_>,
        number: impl Fn(&mut Formatter<'_>, Flags, &dyn Display) -> fmt::Result,
    ) -> fmt::Result {
        if !self.total.is_finite() {
            self.total.fmt(f)?;
            return self.smallest.write_after_number(f, Style::of(f));
        }
        let step = self.larger.iter().flatten().last().map_or(1.0, |part| part.1);
        let mut rest = self.total.abs() % step;
        let mut whole = self.total.abs() - rest;
        if rest >= step - slack(f) {
            (whole, rest) = (whole + step, 0.0);
        }
        let is_negative = self.total < 0.0 && (whole > 0.0 || rest > slack(f));
        let counts = self.larger.map(|part| {
            let size = part.map_or(f64::INFINITY, |part| part.1);
            let count = Float::round((whole - whole % size) / size);
            whole %= size;
            count
        });
        let rest = if f.precision().is_some() { rest } else { self.without_noise(rest) };
        self.write_counts(f, is_negative, [&counts[0], &counts[1], &rest], number)
    }

    /// Writes so many of each larger unit, and a rest.
    pub(crate) fn write_counts(
        &self,
        f: &mut Formatter<'_>,
        is_negative: bool,
        [counts @ .., rest]: [&dyn Display; 3],
        number: impl Fn(&mut Formatter<'_>, Flags, &dyn Display) -> fmt::Result,
    ) -> fmt::Result {
        let (style, unsigned) = (Style::of(f), |precision| Flags { plus: false, alternate: false, precision });
        f.write_str(if is_negative {
            "-"
        } else if f.sign_plus() {
            "+"
        } else {
            ""
        })?;
        for ((label, _), count) in self.larger.iter().flatten().zip(counts) {
            number(f, unsigned(None), count)?;
            let mut survey = Survey::default();
            label.write_after_number(&mut survey, style)?;
            label.write_after_number(f, style)?;
            // The marks of angles follow their number, and each other, without a space.
            if survey.characters > 1 {
                f.write_char(' ')?;
            }
        }
        number(f, unsigned(f.precision()), rest)?;
        self.smallest.write_after_number(f, style)
    }

    /// The rest with no more decimals than the total has: 71.1 in is 5 ft 11.1 in, not 11.099999999999994.
    fn without_noise(&self, rest: f64) -> f64 {
        let decimals = as_written(self.total).decimals.into();
        let mut text = Buffer::<64>::new();
        write!(text, "{rest:.decimals$}")
            .ok()
            .and_then(|()| text.as_str().parse().ok())
            .filter(|_| rest != self.total.abs())
            .unwrap_or(rest)
    }
}

impl Display for Mixed {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        pad(f, &displayed(|f| self.0.write(f, |f, flags, number| flags.write(f, number))))
    }
}
