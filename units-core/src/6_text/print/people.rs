//! Forms for people: a fitting prefix, mixed units, and names in words.

use core::fmt::{self, Display, Formatter, Write};

use num_traits::{Float, ToPrimitive};

use super::padding::{Flags, Survey};
use super::{Label, Style, pad};
use crate::data::conversion::{Conversion, Frame};
use crate::data::message::Message;
use crate::data::{Prefix, Prefixes, Term, Terms, UnitInfo};
use crate::number::Domain;
use crate::number::Number;
use crate::number::route::Route;
use crate::text::buffer::displayed;
use crate::text::read::Registry;
use crate::types::measure::Measure;
use crate::types::requirements::{NotAReading, SameQuantityAs};
use crate::types::routes::Between;

/// Other ways to print a measure. Each honours width, precision and sign, and `{:#}` gives ASCII symbols.
///
/// ```
/// # use units_si::prelude::*;
/// assert_eq!(Meter(1500.0).auto_prefix().to_string(), "1.5 km");
/// assert_eq!(Byte(1536.0).auto_prefix().binary().to_string(), "1.5 KiB");
/// assert_eq!(Minute(90.0).mixed::<Hour, Minute>().to_string(), "1 h 30 min");
/// assert_eq!(Meter(2.0).long_name().to_string(), "2 meters");
/// ```
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait PrintOps: Measure {
    /// With the prefix that leaves one to three digits before the point, after rounding. A unit that takes no
    /// prefix stays as it is. The number is printed as an `f64`.
    fn auto_prefix(self) -> AutoPrefix where Self::Number: ToPrimitive {
        AutoPrefix { value: as_printed(self.value()), label: const { Label::of::<Self>() }, is_binary: false }
    }

    /// As a whole number of `Large` and a rest in `Small`, which must divide it. Rounding carries over. The
    /// numbers are printed as `f64`.
    fn mixed<Large, Small>(self) -> Mixed
    where Self: NotAReading<Number: ToPrimitive>, Large: NotAReading, Small: NotAReading + SameQuantityAs<Self> + SameQuantityAs<Large> {
        let larger = const { [Some(part::<Large, Small>()), None] };
        Mixed::new::<Self, Small>(self, larger)
    }

    /// As [`mixed`](Self::mixed), in three units: `12°30′15″`.
    fn mixed3<Large, Middle, Small>(self) -> Mixed
    where
        Self: NotAReading<Number: ToPrimitive>,
        Large: NotAReading,
        Middle: NotAReading + SameQuantityAs<Large>,
        Small: NotAReading + SameQuantityAs<Self> + SameQuantityAs<Middle>,
    {
        let larger = const {
            let (large, middle) = (part::<Large, Middle>(), part::<Middle, Small>());
            [Some((large.0, large.1 * middle.1)), Some(middle)]
        };
        Mixed::new::<Self, Small>(self, larger)
    }

    /// With the unit in words, in the plural unless the number prints as `1`.
    fn long_name(self) -> LongName<Self::Number> where Self::Number: Display {
        LongName { number: self.value(), label: const { Label::of::<Self>() } }
    }
}

impl<M: Measure> PrintOps for M {}

/// The `f64` that prints as the number does, so that `0.1_f32` gains no digits.
fn as_printed<T: Number + ToPrimitive>(number: T) -> f64 {
    let wide = number.to_f64().unwrap_or(f64::NAN);
    let is_f32 = matches!(T::DOMAIN, Domain::Floats) && size_of::<T>() == size_of::<f32>();
    let mut text = crate::text::buffer::Buffer::<32>::new();
    if is_f32 && write!(text, "{:e}", wide as f32).is_ok() { text.as_str().parse().unwrap_or(wide) } else { wide }
}

/// Half of the last digit that will be printed: a number this close below a limit rounds up to it.
fn slack(f: &Formatter<'_>) -> f64 {
    f.precision().map_or(0.0, |digits| 0.5 / Float::powi(10.0, digits.min(400) as i32))
}

/// See [`PrintOps::auto_prefix`].
#[derive(Clone, Copy)]
pub struct AutoPrefix {
    value: f64,
    label: Label<'static>,
    is_binary: bool,
}

impl AutoPrefix {
    /// With kibi, mebi and so on, if the unit takes them.
    #[must_use]
    pub fn binary(self) -> Self {
        Self { is_binary: true, ..self }
    }

    fn prefixed(&self, slack: f64) -> Option<(f64, Terms)> {
        let Label::Named(unit) = self.label else { return None };
        let stem = unit.stem().map_or(unit, |(stem, _)| stem);
        if !stem.takes_prefixes() || !self.value.is_finite() || self.value == 0.0 {
            return None;
        }
        let is_large = stem.prefixes == Prefixes::Large;
        let is_binary = self.is_binary && stem.prefixes.allow(Prefix::binary(1));
        let prefix = |step: i8| if is_binary && step > 0 { Prefix::binary(step) } else { Prefix::decimal(3 * step) };
        let limit = if is_binary { 1024.0 } else { 1000.0 } - slack;
        let in_step = |step| self.value_with(unit, stem, prefix(step));
        let lowest = if is_large { 0 } else { -10 };
        let step = (lowest..10).find(|step| in_step(*step).is_some_and(|value| value.abs() < limit)).unwrap_or(10);
        let spelled_out = !Registry::global().reads_back(stem, prefix(step));
        Some((in_step(step)?, Terms::single(Term { prefix: prefix(step), spelled_out, ..Term::unit(stem, 1) })))
    }

    fn value_with(&self, unit: &UnitInfo, stem: &UnitInfo, prefix: Prefix) -> Option<f64> {
        let target = Frame::linear(stem.scale().times_power(&prefix.scale(), 1, 1)?);
        if prefix.is_binary() || unit.stem().is_some_and(|(_, own)| own.is_binary()) {
            return Some(Conversion::new(&Frame::linear(unit.scale()), &target)?.apply(self.value));
        }
        // Moving the point of the printed digits adds none, as multiplying could: 1.1 km is 1100 m.
        let map = crate::data::conversion::Affine::new(&Frame::linear(unit.scale()), &target)?;
        crate::text::read::as_written(self.value).mapped(&map).to_f64().ok()
    }
}

impl Display for AutoPrefix {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let prefixed = self.prefixed(slack(f));
        let (number, label) =
            prefixed.as_ref().map_or((self.value, self.label), |(value, terms)| (*value, Label::Formula(terms)));
        pad(f, &super::Printed { number, format: Display::fmt, label, role: None })
    }
}

/// A larger unit, and how many of the smaller it holds.
type Part = (Label<'static>, f64);

#[track_caller]
const fn part<Large: Measure, Small: Measure>() -> Part {
    match Between::<Large::Plain, Small::Plain>::CONVERSION.as_integers() {
        Some((count @ 2.., 0, 1)) => (Label::of::<Large>(), count as f64),
        _ => {
            let message = Message::new("mixed units go from large to small, each a whole number of the next; ");
            message.shape(Large::SHAPE).text(" and ").shape(Small::SHAPE).text(" do not").refuse()
        }
    }
}

/// See [`PrintOps::mixed`].
#[derive(Clone, Copy)]
pub struct Mixed {
    /// In the smallest unit.
    total: f64,
    larger: [Option<Part>; 2],
    smallest: Label<'static>,
}

impl Mixed {
    fn new<M: Measure<Number: ToPrimitive>, Small: Measure>(measure: M, larger: [Option<Part>; 2]) -> Self {
        let total = as_printed(measure.value()).converted_by::<Between<M::Plain, Small::Plain>>();
        Self { total, larger, smallest: const { Label::of::<Small>() } }
    }

    fn write(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let style = Style::of(f);
        if !self.total.is_finite() {
            self.total.fmt(f)?;
            return self.smallest.write_after_number(f, style);
        }
        let step = self.larger.iter().flatten().last().map_or(1.0, |part| part.1);
        let mut rest = self.total.abs() % step;
        let mut whole = self.total.abs() - rest;
        if rest >= step - slack(f) {
            (whole, rest) = (whole + step, 0.0);
        }
        let is_negative = self.total < 0.0 && (whole > 0.0 || rest > slack(f));
        f.write_str(if is_negative {
            "-"
        } else if f.sign_plus() {
            "+"
        } else {
            ""
        })?;
        for (label, size) in self.larger.iter().flatten() {
            write!(f, "{}", Float::round((whole - whole % size) / size))?;
            whole %= size;
            let mut survey = Survey::default();
            label.write_after_number(&mut survey, style)?;
            label.write_after_number(f, style)?;
            // The marks of angles follow their number, and each other, without a space.
            if survey.characters > 1 {
                f.write_char(' ')?;
            }
        }
        let rest = if f.precision().is_some() { rest } else { self.without_noise(rest) };
        Flags { plus: false, alternate: false, precision: f.precision() }.write(f, &rest)?;
        self.smallest.write_after_number(f, style)
    }

    /// The rest with no more decimals than the total has: 71.1 in is 5 ft 11.1 in, not 11.099999999999994.
    fn without_noise(&self, rest: f64) -> f64 {
        let decimals = crate::text::read::as_written(self.total).decimals.into();
        let mut text = crate::text::buffer::Buffer::<64>::new();
        write!(text, "{rest:.decimals$}")
            .ok()
            .and_then(|()| text.as_str().parse().ok())
            .filter(|_| rest != self.total.abs())
            .unwrap_or(rest)
    }
}

impl Display for Mixed {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        pad(f, &displayed(|f| self.write(f)))
    }
}

/// See [`PrintOps::long_name`].
#[derive(Clone, Copy)]
pub struct LongName<T> {
    number: T,
    label: Label<'static>,
}

impl<T: Display> Display for LongName<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_in_words(&self.number, self.label, f)
    }
}

pub(crate) fn write_in_words(number: &dyn Display, label: Label<'_>, f: &mut Formatter<'_>) -> fmt::Result {
    let mut text = crate::text::buffer::Buffer::<2>::new();
    let fits = Flags { plus: false, alternate: false, precision: f.precision() }.write(&mut text, number).is_ok();
    let style = Style::Words { plural: !(fits && matches!(text.as_str(), "1" | "-1")) };
    pad(f, &displayed(|f| number.fmt(f).and_then(|()| label.write_after_number(f, style))))
}

macro_rules! debug_as_display {
    ($([$($generics:tt)*] $type:ty),+) => {$(
        impl<$($generics)*> fmt::Debug for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                Display::fmt(self, f)
            }
        }
    )+};
}

debug_as_display!([] AutoPrefix, [] Mixed, [T: Display] LongName<T>);
