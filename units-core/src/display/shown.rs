//! Printing a measure on the rung that suits it.

use alloc::string::ToString;
use core::fmt::{self, Display, Formatter};

use num_traits::ToPrimitive;

use super::ladders::Ladders;
use super::plans::Plan;
use crate::measure::Measure;
use crate::measure::math::MeasureOrReference;
use crate::number::{Domain, ExactNumber, Number, Precision, display_of};
use crate::text::buffer::displayed;
use crate::text::dynamic::{DynQuantity, DynUnit};
use crate::text::print::{Approximation, Decimal, Flags, pad, to_precision, without_marks};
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
        let (number, unit) = (self.into_number(), const { &DynUnit::of::<M::Measure>() });
        let own = displayed(|f| display_of()(&to_precision(number, Precision::Decimals, f), f));
        // A number that is not a float has the digits that it prints.
        let digits = || Registry::global().lone_number(&displayed(|f| display_of()(&number, f)).to_string());
        let exact = number.exactly().and_then(|exact| {
            if matches!(<M::Measure as Measure>::Number::DOMAIN, Domain::Integers { .. }) {
                Some(exact)
            } else {
                digits()
            }
        });
        let given = Given { number: Approximation::new(number), exact, own: &own };
        let Some(role) = M::Measure::SHAPE.role_name() else { return ladders.write(&given, unit, f) };
        write!(f, "{role}(")?;
        ladders.write(&given, unit, f)?;
        f.write_str(")")
    }
}

impl Showable for DynQuantity {
    fn __show(&self, ladders: &Ladders, f: &mut Formatter<'_>) -> fmt::Result {
        let value = self.value_in_own_unit();
        let own = displayed(|f| display_of()(&value, f));
        ladders.write(&Given { number: Approximation::new(value), exact: None, own: &own }, self.unit(), f)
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

/// A number to be shown.
struct Given<'a> {
    number: Approximation,
    /// The digits of such a number must all be shown.
    exact: Option<ExactNumber>,
    /// It prints the number itself, with every digit that its type has.
    own: &'a dyn Display,
}

impl Ladders {
    #[doc(hidden)]
    pub fn show<V: Showable>(&self, value: V) -> Shown<'_, V> {
        Shown { ladders: self, value }
    }

    fn write(&self, given: &Given<'_>, unit: &DynUnit, f: &mut Formatter<'_>) -> fmt::Result {
        self.plans.with(&self.ladders, unit, |plan| self.follow(plan, given, f))
    }

    fn follow(&self, plan: &Plan, given: &Given<'_>, f: &mut Formatter<'_>) -> fmt::Result {
        let (marks, precision) = (self.marks, f.precision());
        let marked = |f: &mut Formatter<'_>, number: Decimal, precision| match marks.are_plain() {
            true => without_marks(f, number, precision),
            false => marks.write(f, Flags { plus: false, alternate: false, precision }, &number),
        };
        let choice =
            plan.climbs.iter().find_map(|climb| Some((climb, climb.choose(&given.number, &plan.own.unit, precision)?)));
        // A NaN has no size, and a complex number has no one value.
        let Some((climb, (index, number))) = choice.filter(|_| !given.number.float.is_nan()) else {
            return plan.own.write(given.own, marks, f);
        };
        if let Some(exact) = given.exact {
            // With a precision the reader has asked for fewer digits, so any rung will do.
            let landings = climb.0[..=index].iter().rev().take(if precision.is_some() { 1 } else { usize::MAX });
            let mut rational = landings.filter(|landing| landing.forth.is_rational());
            match rational.find_map(|landing| Some((landing, Decimal::new(&landing.forth.exactly(exact).ok()?)?))) {
                Some((landing, decimal)) if !landing.is_own || landing.rung.is_mixed() => {
                    return match landing.rung.parts() {
                        Some(parts) => parts.write_exactly(decimal, f, marked),
                        None => landing.wording.write(&decimal, marks, f),
                    };
                }
                None if precision.is_some() => {}
                _ => return plan.own.write(given.own, marks, f),
            }
        }
        let landing = &climb.0[index];
        match landing.rung.parts() {
            Some(parts) => parts.write(&number, f, marked),
            None => landing.wording.write(if landing.is_own { given.own } else { &number }, marks, f),
        }
    }
}
