//! The routes whose ends are types of measure.

use core::marker::PhantomData;

use crate::data::Shape;
use crate::data::message::Message;
use crate::measure::Measure;
use crate::number::route::{Route, refuse_loss};

pub struct Between<From, To>(PhantomData<(From, To)>);

impl<From: Measure, To: Measure> Route for Between<From, To> {
    const FROM: &'static Shape = From::SHAPE;
    const TO: &'static Shape = To::SHAPE;
}

/// Between two measures whose roles play a part only if they are of one family.
pub struct AcrossRoles<From, To>(PhantomData<(From, To)>);

impl<From: Measure, To: Measure> Route for AcrossRoles<From, To> {
    const FROM: &'static Shape = From::SHAPE.beside(To::SHAPE);
    const TO: &'static Shape = To::SHAPE.beside(From::SHAPE);
}

/// For a measure that is to be multiplied or divided, in the unit `To`. As in any product, a reading's zero plays no part.
pub struct AsFactor<From, To>(PhantomData<(From, To)>);

impl<From: Measure, To: Measure> Route for AsFactor<From, To> {
    const FROM: &'static Shape = AcrossRoles::<From, To>::FROM;
    const TO: &'static Shape = if To::SHAPE.has_own_zero() && !From::SHAPE.is_written_as(To::SHAPE) {
        &Shape::Pow(AcrossRoles::<From, To>::TO, 1)
    } else {
        AcrossRoles::<From, To>::TO
    };
}

impl<From: Measure, To: Measure> AsFactor<From, To> {
    /// Stops the build for a reading in any unit but `To` itself. No bound could: it would shut out generic code.
    pub const SOUND: () = Self::refuse_reading();

    #[track_caller]
    const fn refuse_reading() {
        if From::SHAPE.has_own_zero() && !From::SHAPE.is_written_as(To::SHAPE) {
            let (sort, other) =
                if From::SHAPE.is_point() { (" is a point", "point") } else { (" is a reading", "reading") };
            let message = Message::new("").shape(From::SHAPE).text(sort).text(", so it has no product or quotient; ");
            message
                .text("subtract another ")
                .text(other)
                .text(", or convert it to a unit with a true zero first")
                .refuse();
        }
        refuse_loss::<From::Number, Self>();
    }
}

/// From a ratio to the bare number.
pub struct ToOne<From>(PhantomData<From>);

impl<From: Measure> Route for ToOne<From> {
    const FROM: &'static Shape = From::SHAPE;
    const TO: &'static Shape = Shape::ONE;
}
