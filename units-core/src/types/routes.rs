//! The routes whose ends are types of measure.

use core::marker::PhantomData;

use crate::data::Shape;
use crate::number::route::Route;
use crate::types::measure::Measure;

pub struct Between<From, To>(PhantomData<(From, To)>);

impl<From: Measure, To: Measure> Route for Between<From, To> {
    const FROM: &'static Shape = From::SHAPE;
    const TO: &'static Shape = To::SHAPE;
}

/// From a ratio to the bare number.
pub struct ToOne<From>(PhantomData<From>);

impl<From: Measure> Route for ToOne<From> {
    const FROM: &'static Shape = From::SHAPE;
    const TO: &'static Shape = Shape::ONE;
}

/// To the number that a person would round: the ratio of a formula that cancels, and otherwise the value.
pub struct Counted<M>(PhantomData<M>);

impl<M: Measure> Route for Counted<M> {
    const FROM: &'static Shape = if M::SHAPE.is_cancelling_formula() { M::SHAPE } else { Shape::ONE };
    const TO: &'static Shape = Shape::ONE;
}
