//! What a state can hold, and the types that go with each.

use super::numbers::Numbers;
use super::part::Part;
use super::units::Leaves;
use crate::measure::Measure;
use crate::measure::formula::{Per, Pow};
use crate::number::real::Real;
use crate::vector::Vector;
use crate::vector::coordinates::Coordinates;

/// A measure, a float, a vector or a state.
pub trait Field: Numbers<<Self as Field>::Float> {
    type Float: Real;
    type __Change: Part<Self::Float>;
    type __Per<U: Measure<Number = Self::Float>>: Field<Float = Self::Float> + Part<Self::Float>;
    /// The same shape, with what `L` makes of each number's unit in the place of that number.
    type GridOfParts<L: Leaves<Self::Float>>: Part<Self::Float>;
}

impl<M: Measure<Number: Real>> Field for M {
    type Float = M::Number;
    type __Change = M::Difference;
    type __Per<U: Measure<Number = M::Number>> = Per<M::Difference, U>;
    type GridOfParts<L: Leaves<M::Number>> = L::Of<M::Difference>;
}

macro_rules! floats {
    ($($float:ty)+) => {$(
        impl Field for $float {
            type Float = Self;
            type __Change = Self;
            type __Per<U: Measure<Number = Self>> = Pow<U, -1>;
            type GridOfParts<L: Leaves<Self>> = L::Of<Self>;
        }
    )+};
}

floats!(f32 f64);

impl<T: Real, M: Measure<Number = T>, V: Coordinates<Number = T, Array = [T; N]>, const N: usize> Field
    for Vector<M, V>
{
    type Float = T;
    type __Change = Vector<M::Difference, V>;
    type __Per<U: Measure<Number = T>> = Vector<Per<M::Difference, U>, V>;
    type GridOfParts<L: Leaves<T>> = [L::Of<M::Difference>; N];
}
