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
}

pub(crate) const fn steps<R: Route>() -> &'static FloatSteps {
    &R::CONVERSION.steps
}

pub struct Back<R>(PhantomData<R>);

impl<R: Route> Route for Back<R> {
    const FROM: &'static Shape = R::TO;
    const TO: &'static Shape = R::FROM;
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
        Domain::Floats | Domain::Rounded => return None,
        Domain::Fractions { name, largest } => (name, largest, false),
        Domain::Integers { name, largest } => (name, largest, true),
    };
    let is_rational = match (R::FROM.scale(), R::TO.scale()) {
        (Some(from), Some(to)) => matches!(from.over(&to), Some(factor) if factor.is_rational()),
        _ => false,
    };
    let cause = match R::CONVERSION.integral {
        Some(integral) if is_whole && integral.divisor != 1 => " could drop digits in `",
        Some(integral) if integral.multiplier <= largest && integral.divisor <= largest => return None,
        None if !is_rational => " could drop digits in `",
        _ => " needs a factor too large for `",
    };
    let message = Message::new("converting ").shape(R::FROM).text(" to ").shape(R::TO).text(cause).text(name);
    Some(message.text("`; say what should happen with `try_to`, `floor_to`, `round_to` or `cast`"))
}

/// Stops the build, from a constant, where the route would lose digits.
#[track_caller]
pub const fn refuse_loss<N: Number, R: Route>() {
    if let Some(message) = loss::<N, R>() {
        message.refuse();
    }
}
