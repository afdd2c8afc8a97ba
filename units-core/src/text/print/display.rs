//! `Display`, `Debug` and the exponent forms of static measures.

use core::fmt::{self, Debug, Display, Formatter, LowerExp, UpperExp, Write};

use super::{Label, Style, pad};
use crate::data::message::Message;
use crate::data::{Shape, Terms};
use crate::measure::Measure;
use crate::number::{Format, Number, Precision, debug_of, display_of};
use crate::text::buffer::displayed;

/// The unit of `M` as a flat product.
pub(crate) const fn terms_of<M: Measure>() -> &'static Terms {
    const { &M::SHAPE.terms().expect("this formula has more than 32 different units, or an exponent beyond 127") }
}

impl Label<'static> {
    pub(crate) const fn of<M: Measure>() -> Self {
        match M::SHAPE.without_role() {
            Shape::Named(unit) => Self::Named(unit),
            shape => Self::of_terms(terms_of::<M>(), shape.named_unit(), shape.is_difference()),
        }
    }
}

/// A number and its unit, inside the name of a role if there is one.
pub(crate) struct Printed<'a, T> {
    pub(crate) number: T,
    pub(crate) format: fn(&T, &mut Formatter<'_>) -> fmt::Result,
    pub(crate) label: Label<'a>,
    pub(crate) role: Option<&'static str>,
}

impl<T> Display for Printed<'_, T> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Some(role) = self.role {
            write!(f, "{role}(")?;
        }
        (self.format)(&self.number, f)?;
        let style = Style::of(f);
        self.label.write_after_number(f, style)?;
        if self.role.is_some() { f.write_str(")") } else { Ok(()) }
    }
}

#[inline]
fn print<M: Measure>(
    measure: &M,
    format: fn(&M::Number, &mut Formatter<'_>) -> fmt::Result,
    precision: fn(usize) -> Precision,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let number = to_precision(measure.value_in_own_unit(), precision, f);
    if let Some(symbols) = const { symbols(M::SHAPE) } {
        return pad(f, &displayed(|f| format(&number, f).and_then(|()| write_symbol(symbols, Style::of(f), f))));
    }
    let (label, role) = const { (Label::of::<M>(), M::SHAPE.role_name()) };
    pad(f, &Printed { number, format, label, role })
}

#[inline]
pub(crate) fn to_precision<T: Number>(number: T, precision: fn(usize) -> Precision, f: &Formatter<'_>) -> T {
    f.precision().map_or(number, |digits| number.for_printing(precision(digits)))
}

fn with_exponent(decimals: usize) -> Precision {
    Precision::Significant(decimals + 1)
}

/// The plain and the ASCII symbol of a named unit. With these alone, firmware links no data and no formula writer.
pub(crate) const fn symbols(shape: &Shape) -> Option<[&'static str; 2]> {
    match shape {
        Shape::Named(unit) => Some([unit.symbol(), unit.ascii_symbol()]),
        _ => None,
    }
}

#[inline(always)]
pub(crate) fn write_symbol([plain, ascii]: [&str; 2], style: Style, output: &mut impl Write) -> fmt::Result {
    let Some(gap) = style.gap_before(plain) else { return Ok(()) };
    gap.chars().try_for_each(|space| output.write_char(space))?;
    output.write_str(if style == Style::Ascii { ascii } else { plain })
}

pub fn display<M: Measure<Number: Display>>(measure: &M, f: &mut Formatter<'_>) -> fmt::Result {
    print(measure, const { display_of() }, Precision::Decimals, f)
}

pub fn lower_exp<M: Measure<Number: LowerExp>>(measure: &M, f: &mut Formatter<'_>) -> fmt::Result {
    print(measure, |number, f| in_exponent_form(number, LowerExp::fmt, 'e', f), with_exponent, f)
}

pub fn upper_exp<M: Measure<Number: UpperExp>>(measure: &M, f: &mut Formatter<'_>) -> fmt::Result {
    print(measure, |number, f| in_exponent_form(number, UpperExp::fmt, 'E', f), with_exponent, f)
}

#[inline]
fn in_exponent_form<T: Number>(number: &T, own: Format<T>, letter: char, f: &mut Formatter<'_>) -> fmt::Result {
    match T::__DISPLAY {
        Some(digits) => super::exponent::write(number, digits, letter, f),
        None => own(number, f),
    }
}

/// As the value would be built: `Diameter(Meter(3.0))`.
pub fn debug<M: Measure<Number: Debug>>(measure: &M, f: &mut Formatter<'_>) -> fmt::Result {
    let number = to_precision(measure.value_in_own_unit(), Precision::Decimals, f);
    debug_shape(M::SHAPE, &displayed(|f| debug_of()(&number, f)), f)
}

fn debug_shape(shape: &Shape, number: &dyn Display, f: &mut Formatter<'_>) -> fmt::Result {
    match shape {
        Shape::Role(role, inner) => {
            write!(f, "{}(", role.name)?;
            debug_shape(inner, number, f)?;
        }
        _ => {
            write!(f, "{}(", shape.write_type(Message::new("")).as_str())?;
            number.fmt(f)?;
        }
    }
    f.write_str(")")
}
