//! Forms for people: a fitting prefix, mixed units, and names in words.

use core::fmt::{self, Display, Formatter};

use num_traits::ToPrimitive;

use super::display::to_precision;
use super::mixed::part;
use super::padding::Flags;
use super::{AutoPrefix, Label, Mixed, Significant, Style, pad};
use crate::measure::Measure;
use crate::measure::wording::requirements::{NotAReading, SameQuantityAs};
use crate::number::Precision;
use crate::number::{Format, display_of};
use crate::text::buffer::displayed;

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
    /// With the prefix that leaves one to three digits before the point, after rounding. In a compound
    /// unit it goes on the first part. A unit that takes none stays as it is. The number is printed as an `f64`.
    #[must_use]
    fn auto_prefix(self) -> AutoPrefix where Self::Number: ToPrimitive {
        Significant::new(self, None).auto_prefix()
    }

    /// Rounded to so many significant digits, from 1 to 17, with any zeros among them: `1.50 m`. The number is printed
    /// as an `f64`.
    #[must_use]
    fn significant(self, digits: usize) -> Significant where Self::Number: ToPrimitive {
        Significant::new(self, Some(digits))
    }

    /// As a whole number of `Large` and a rest in `Small`, which must divide it. Rounding carries over. The
    /// numbers are printed as `f64`.
    #[must_use]
    fn mixed<Large, Small>(self) -> Mixed
    where Self: NotAReading<Number: ToPrimitive>, Large: NotAReading, Small: NotAReading + SameQuantityAs<Self> + SameQuantityAs<Large> {
        let larger = const { [Some(part::<Large, Small>()), None] };
        Mixed::new::<Self, Small>(self, larger)
    }

    /// As [`mixed`](Self::mixed), in three units: `12°30′15″`.
    #[must_use]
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
    #[must_use]
    fn long_name(self) -> LongName<Self::Number> where Self::Number: Display {
        LongName { number: self.value_in_own_unit(), label: const { Label::of::<Self>() }, format: |number, f| display_of()(&to_precision(*number, Precision::Decimals, f), f) }
    }
}

impl<M: Measure> PrintOps for M {}

/// See [`PrintOps::long_name`].
#[derive(Clone, Copy)]
pub struct LongName<T> {
    number: T,
    label: Label<'static>,
    format: Format<T>,
}

impl<T: Display> Display for LongName<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_in_words(&displayed(|f| (self.format)(&self.number, f)), self.label, f)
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

debug_as_display!([] AutoPrefix, [] Mixed, [] Significant, [T: Display] LongName<T>);
