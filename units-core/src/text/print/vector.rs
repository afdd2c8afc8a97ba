//! A vector as its numbers in brackets, and then their one unit.

use core::fmt::{self, Debug, Display, Formatter};

use super::display::to_precision;
use super::{Label, Printed, pad};
use crate::data::message::Message;
use crate::measure::Measure;
use crate::number::Precision;
use crate::text::buffer::displayed;
use crate::vector::Vector;
use crate::vector::coordinates::Coordinates;

impl<M: Measure, V: Coordinates<Number: Display>> Display for Vector<M, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let text = displayed(|f| {
            let (label, role) = const { (Label::of::<M>(), M::SHAPE.role_name()) };
            let format = |vector: &V, f: &mut Formatter<'_>| write_numbers(*vector, crate::number::display_of(), f);
            Printed { number: self.value_in_own_unit(), format, label, role }.fmt(f)
        });
        pad(f, &text)
    }
}

impl<M: Measure, V: Coordinates<Number: Debug>> Debug for Vector<M, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "Vector<{}>(", M::SHAPE.write_type(Message::new("")).as_str())?;
        write_numbers(self.value_in_own_unit(), crate::number::debug_of(), f)?;
        f.write_str(")")
    }
}

fn write_numbers<V: Coordinates>(
    vector: V,
    format: fn(&V::Number, &mut Formatter<'_>) -> fmt::Result,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    f.write_str("[")?;
    for (index, number) in vector.to_array().into_iter().enumerate() {
        f.write_str(if index == 0 { "" } else { ", " })?;
        format(&to_precision(number, Precision::Decimals, f), f)?;
    }
    f.write_str("]")
}
