//! How a declaration finds the quantity that it names.
//!
//! It has only the name of a trait, such as `Length`, and Rust leads from a trait to a type only through an impl. So
//! [`Probe`] implements every quantity's trait for the parameter [`Lookup`], and
//! `<Probe as Length<Lookup>>::__Declared` has the first unit of `Length`.

#![allow(unsafe_code, reason = "the probe is an `Operand`, and is transparent over its number")]

use core::iter::Sum;

use crate::__private as __p;
use crate::data::Shape;
use crate::measure::Measure;
use crate::measure::ops::{Operand, Summand, WithUnit};
use crate::measure::quantity::{Admits, NumberParameter, PointOf, Quantity};
use crate::measure::typelevel::factors::{Exponents, Nil};
use crate::measure::typelevel::form::Linear;
use crate::measure::typelevel::kind::{Any, Unnamed};
use crate::number::Number;

pub enum Lookup {}

impl NumberParameter for Lookup {
    type Number = f64;
    type Exponents<E: Exponents> = Nil;
    type Asker = Self;
}

#[diagnostic::do_not_recommend]
impl<U> Admits<Probe, U, Lookup, Lookup> for Lookup {
    type Holds = ();
}

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Probe<T = f64> {
    value: T,
}

#[diagnostic::do_not_recommend]
impl<T: Number> Measure for Probe<T> {
    type Number = T;
    type WithNumber<N: Number> = Probe<N>;
    type Plain = Self;
    type Difference = Self;
    type Kind = Unnamed<Nil>;
    type Form = Linear;
    type Origin = Any;
    const SHAPE: &'static Shape = Shape::ONE;

    fn from_number(value: T) -> Self {
        Self { value }
    }

    fn value_in_own_unit(self) -> T {
        self.value
    }
}

#[diagnostic::do_not_recommend]
unsafe impl<T: Number> Operand for Probe<T> {
    type __Raw = T;
    type __Parameter = Lookup;
    type __Held = Self;
    type __With<N: NumberParameter> = Probe<N::Number>;
    type __Class = WithUnit<Self>;

    fn __raw(probe: Self) -> T {
        probe.value
    }
}

crate::__linear_operators!([T: Number] Probe<T>, Rhs::LOSSLESS);
impl<T: Number, Rhs: Summand<Self>> Sum<Rhs> for Probe<T> {
    fn sum<I: Iterator<Item = Rhs>>(items: I) -> Self {
        Rhs::sum(items, Rhs::LOSSLESS)
    }
}

crate::__measure_on_the_right!(([] Probe<f32>, Probe<f32>, []) [] f32);
crate::__measure_on_the_right!(([] Probe<f64>, Probe<f64>, []) [] f64);
crate::__comparisons!([T: Number] Probe<T>);
crate::__formatting!([T: Number] Probe<T>, T, []);

#[diagnostic::do_not_recommend]
impl<U: Measure> Quantity<U, Lookup> for Probe {}

#[diagnostic::do_not_recommend]
impl<U: Measure> PointOf<U, Lookup> for Probe {}

#[diagnostic::do_not_recommend]
impl<T> crate::measure::ops::OperandShaped for Probe<T> {}
