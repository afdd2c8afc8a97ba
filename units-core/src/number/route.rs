//! A route is a conversion as a type, so that a number can take its factor as a constant.

use core::marker::PhantomData;

use crate::data::Shape;
use crate::data::conversion::{Conversion, FloatSteps};
use crate::data::message::Message;
use crate::number::Domain;
use crate::number::Number;

pub trait Route {
    const FROM: &'static Shape;
    const TO: &'static Shape;

    const CONVERSION: &'static Conversion = &match (Self::FROM.frame(), Self::TO.frame()) {
        (Some(from), Some(to)) => Conversion::new(&from, &to),
        _ => None,
    }
    .expect("the factor between these units is too intricate: an exact size holds 24 primes");

    // Small constants of their own, so that even a debug build keeps only the branch that is taken.
    const IS_IDENTITY: bool = Self::CONVERSION.is_identity;
    const LEADS: bool = Self::CONVERSION.leads;
    /// Whether it leads from one origin of points to another.
    const SHIFTS: bool = Self::FROM.is_point() && Self::CONVERSION.offset.double != 0.0;

    /// Stops the build where radians would be taken for cycles. Types cannot tell: only the shapes can.
    const MEANINGFUL: () = refuse_misreading::<Self>();
}

pub(crate) const fn steps<R: Route>() -> &'static FloatSteps {
    &R::CONVERSION.steps
}

pub struct Back<R>(PhantomData<R>);

impl<R: Route> Route for Back<R> {
    const FROM: &'static Shape = R::TO;
    const TO: &'static Shape = R::FROM;
}

/// The route from the measure inside a dimension.
pub struct WithoutRole<R>(PhantomData<R>);

impl<R: Route> Route for WithoutRole<R> {
    const FROM: &'static Shape = R::FROM.without_role();
    const TO: &'static Shape = R::TO;
}

/// No conversion.
pub struct Stay;

impl Route for Stay {
    const FROM: &'static Shape = Shape::ONE;
    const TO: &'static Shape = Shape::ONE;
}

/// Why numbers of type `N` may not take this route unasked, if there is a reason.
const fn loss<N: Number, R: Route>() -> Option<Message> {
    let (name, largest, is_whole) = match N::DOMAIN {
        Domain::Floats | Domain::Rounded | Domain::FixedPoint => return None,
        Domain::Fractions { name, largest } => (name, largest, false),
        Domain::Integers { name, largest } => (name, largest, true),
    };
    let is_rational = R::FROM.is_in_rational_ratio_to(R::TO);
    let cause = match R::CONVERSION.integral {
        Some(integral) if is_whole && integral.divisor != 1 => " could drop digits in `",
        Some(integral) if integral.multiplier <= largest && integral.divisor <= largest => return None,
        None if !is_rational || R::FROM.is_level() || R::TO.is_level() => " could drop digits in `",
        _ => " needs a factor too large for `",
    };
    let message = Message::new("converting ").shape(R::FROM).text(" to ").shape(R::TO).text(cause).text(name);
    Some(message.text("`; say what should happen with `try_to`, `floor_to`, `round_to` or `cast`"))
}

#[track_caller]
const fn refuse_misreading<R: Route + ?Sized>() {
    let (formula, unit) = match (R::FROM.named_unit(), R::TO.named_unit()) {
        (None, Some(unit)) => (R::FROM, unit),
        (Some(unit), None) => (R::TO, unit),
        _ => return,
    };
    if unit.quantity.is_in_cycles && formula.is_short_of_radians() {
        let message = Message::new("`without_radians()` counts radians, and `").text(unit.type_name());
        let message = message.text("` counts whole cycles; divide the formula by `Revolution(1.0)` for cycles, ");
        message.text("or by `Radian(1.0)` for a plain rate").refuse();
    }
}

/// Stops the build, from a constant, where the route would lose digits or has no meaning.
#[track_caller]
pub const fn refuse_loss<N: Number, R: Route>() {
    refuse_misreading::<R>();
    if let Some(message) = loss::<N, R>() {
        message.refuse();
    }
}
