//! Printing a measure on the rung that suits it.

use alloc::string::{String, ToString};
use core::fmt::{self, Display, Formatter};

use num_traits::ToPrimitive;

use super::decimal::Decimal;
use super::ladder::Given;
use super::ladders::Ladders;
use super::marks::ThousandsMark;
use super::rung::{Rung, label};
use crate::data::{Prefix, Term};
use crate::measure::Measure;
use crate::measure::math::MeasureOrReference;
use crate::number::{Domain, ExactNumber, Number, Precision, display_of, is_f32};
use crate::text::buffer::displayed;
use crate::text::dynamic::{DynQuantity, DynUnit};
use crate::text::print::{Flags, Label, Style, as_printed, pad};
use crate::text::read::Registry;

/// A measure or a [`DynQuantity`], or a reference to one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be shown in a preferred unit",
    label = "expected a measure of a real number, or a `DynQuantity`"
)]
pub trait Showable {
    #[doc(hidden)]
    fn __show(&self, ladders: &Ladders, f: &mut Formatter<'_>) -> fmt::Result;
}

#[diagnostic::do_not_recommend]
impl<M: Copy + MeasureOrReference<Measure: Measure<Number: Display + ToPrimitive>>> Showable for M {
    fn __show(&self, ladders: &Ladders, f: &mut Formatter<'_>) -> fmt::Result {
        let (number, unit) = (self.into_number(), DynUnit::of::<M::Measure>());
        let own = displayed(|f| {
            display_of()(&f.precision().map_or(number, |digits| number.for_printing(Precision::Decimals(digits))), f)
        });
        let given =
            Given { value: as_printed(number), is_f32: is_f32::<<M::Measure as Measure>::Number>(), unit: &unit };
        // A number that is not a float has the digits that it prints.
        let digits = || Registry::global().lone_number(&displayed(|f| display_of()(&number, f)).to_string());
        let exact = number.exactly().and_then(|exact| {
            if matches!(<M::Measure as Measure>::Number::DOMAIN, Domain::Integers { .. }) {
                Some(exact)
            } else {
                digits()
            }
        });
        let Some(role) = M::Measure::SHAPE.role_name() else { return ladders.write(given, exact, &own, f) };
        write!(f, "{role}(")?;
        ladders.write(given, exact, &own, f)?;
        f.write_str(")")
    }
}

impl Showable for DynQuantity {
    fn __show(&self, ladders: &Ladders, f: &mut Formatter<'_>) -> fmt::Result {
        ladders.write(
            Given { value: self.value_in_own_unit(), is_f32: false, unit: self.unit() },
            None,
            &self.value_in_own_unit(),
            f,
        )
    }
}

impl Showable for &DynQuantity {
    fn __show(&self, ladders: &Ladders, f: &mut Formatter<'_>) -> fmt::Result {
        (**self).__show(ladders, f)
    }
}

/// A measure that prints in its reader's units. It takes a width, a precision, `+` and `#`, as a measure does.
#[derive(Clone, Copy)]
pub struct Shown<'a, V> {
    ladders: &'a Ladders,
    value: V,
}

impl<V: Showable> Display for Shown<'_, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        pad(f, &displayed(|f| self.value.__show(self.ladders, f)))
    }
}

impl<V: Showable> fmt::Debug for Shown<'_, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl Ladders {
    #[doc(hidden)]
    pub fn show<V: Showable>(&self, value: V) -> Shown<'_, V> {
        Shown { ladders: self, value }
    }

    /// `own` prints the number itself, with every digit that its type has. Those of an `exact` one must all be shown.
    fn write(
        &self,
        given: Given<'_>,
        exact: Option<ExactNumber>,
        own: &dyn Display,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let precision = f.precision();
        let mut choices =
            self.ladders.iter().rev().filter_map(|ladder| Some((ladder, ladder.choose(given, precision)?)));
        // A NaN has no size, and a complex number has no one value.
        let Some((ladder, choice)) = choices.next().filter(|_| !given.value.is_nan()) else {
            return self.write_in(given.unit, own, f);
        };
        if let Some(number) = exact {
            // With a precision the reader has asked for fewer digits, so any rung will do.
            let rungs =
                ladder.exactly(choice.rung, number, given.unit).take(if precision.is_some() { 1 } else { usize::MAX });
            match rungs.into_iter().find_map(|(rung, unit, decimal)| Some((rung, unit, decimal?))) {
                Some((rung, unit, decimal)) if unit != *given.unit || rung.parts(0.0).is_some() => {
                    return self.write_exactly(rung, &unit, decimal, f);
                }
                None if precision.is_some() => {}
                _ => return self.write_in(given.unit, own, f),
            }
        }
        match choice.rung.parts(choice.value) {
            Some(parts) => parts.write(f, |f, flags, number| self.marks.write(f, flags, number)),
            None if choice.unit == *given.unit => self.write_in(&choice.unit, own, f),
            None => self.write_in(&choice.unit, &choice.value, f),
        }
    }

    fn write_exactly(&self, rung: &Rung, unit: &DynUnit, number: Decimal, f: &mut Formatter<'_>) -> fmt::Result {
        let Some(parts) = rung.parts(0.0) else { return self.write_in(unit, &number, f) };
        let mut rest = number.rounded(f.precision());
        let is_negative = rest.negative;
        let counts = parts.larger.map(|part| {
            let count;
            (count, rest) = rest.split(part.map_or(u128::MAX, |part| part.1 as u128));
            count
        });
        parts.write_counts(f, is_negative, [&counts[0], &counts[1], &rest], |f, flags, number| {
            self.marks.write(f, flags, number)
        })
    }

    fn write_in(&self, unit: &DynUnit, number: &dyn Display, f: &mut Formatter<'_>) -> fmt::Result {
        let (style, mut text) = (Style::of(f), String::new());
        let flags = Flags::of(f);
        let marked = displayed(|f| self.marks.write(f, flags, number));
        flags.write(&mut text, &marked)?;
        let (sign, digits) = text.split_at(usize::from(text.starts_with(['+', '-'])));
        match leading(unit, style).filter(|_| digits.starts_with(|first: char| first.is_ascii_digit())) {
            Some((symbol, rest)) => {
                // A word such as `CHF` stands apart, and a sign such as `$` or `R$` does not.
                let gap = if symbol.chars().skip(1).last().is_some_and(char::is_alphabetic) { " " } else { "" };
                write!(f, "{sign}{symbol}{gap}{digits}{rest}")
            }
            None => {
                let symbol = displayed(|f| label(unit).write_after_number(f, style)).to_string();
                // `1'000″` could be a foot or a minute, and no inches or seconds.
                let is_prime = self.marks.thousands == Some(ThousandsMark::Apostrophe) && symbol.starts_with('″');
                write!(f, "{text}{}{symbol}", if is_prime && text.contains('\'') { " " } else { "" })
            }
        }
    }
}

/// The symbol that stands before the number, and what is left for after it: `$` and `/kWh`.
fn leading(unit: &DynUnit, style: Style) -> Option<(&'static str, String)> {
    let is_plain = |term: &&Term| term.power == 1 && term.prefix == Prefix::NONE && unit.terms.root == 1;
    let first = *unit.terms.as_slice().iter().find(|term| term.power > 0).filter(is_plain)?;
    let symbol = first.unit?.spelling.leading().filter(|symbol| style != Style::Ascii || symbol.is_ascii())?;
    // Where two units have one such symbol, it would not read back.
    Registry::global().only_unit(symbol, |unit| unit.spelling.leading()).ok()?;
    let (mut others, mut rest) = (unit.terms, String::new());
    others.multiply_by_term(Term { power: -1, ..first })?;
    Label::Formula(&others).write(&mut rest, style).ok()?;
    Some((symbol, rest.strip_prefix('1')?.into()))
}
