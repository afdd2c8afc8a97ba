//! Reading a vector as it prints: `[1, 2.5] m`.

use core::str::FromStr;

use super::amount::{Amount, without_role};
use super::registry::entry_points::read_fitting_unit;
use super::{DecimalMark, ParseError, Registry, numeral};
use crate::measure::Measure;
use crate::number::FromExact;
use crate::text::dynamic::DynUnit;
use crate::vector::Vector;
use crate::vector::coordinates::{Array, Coordinates};

impl<M: Measure<Number = V::Number>, V: Coordinates<Number: FromExact>> FromStr for Vector<M, V> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let target = const { &DynUnit::of::<M>() };
        Registry::global().reading(text, Some(target), |scope, text| {
            let mut rest = without_role(text, const { M::SHAPE.role_name() });
            if !rest.eat('[') {
                return Err(rest.unexpected("`[` and the numbers of a vector"));
            }
            let mut unit = rest;
            unit.eat_while(|character| character != ']');
            let mut numbers = rest.until(unit.position);
            if !unit.eat(']') {
                return Err(unit.unexpected("`]`"));
            }
            let unit = read_fitting_unit(scope, unit.trimmed(), false)?;
            let mut next = |index: usize| {
                if index > 0 && !numbers.eat(',') {
                    return Err(numbers.unexpected("a number for each part of the vector"));
                }
                let start = numbers;
                numbers.eat_while(|character| character != ',');
                let mut part = start.until(numbers.position).trimmed();
                let (span, number) = (part.span(), numeral::read(&mut part, Some(DecimalMark::Point))?.exact());
                if !part.is_empty() {
                    return Err(part.trimmed().unexpected("`,` or `]`"));
                }
                let number = Amount { number, unit: unit.clone() }.number_in(target, span.clone())?;
                V::Number::from_exact(&number).map_err(|cause| ParseError::Unrepresentable { span, cause })
            };
            let vector = V::Array::try_from_fn(&mut next)?;
            if numbers.is_empty() {
                Ok(Self::of(V::from_array(vector)))
            } else {
                Err(numbers.unexpected("`]`, as the vector has no more parts"))
            }
        })
    }
}
