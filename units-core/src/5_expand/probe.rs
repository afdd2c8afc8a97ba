//! How a declaration finds the quantity that it names.
//!
//! It has only the name of a trait, such as `Length`, and Rust leads from a trait to a type only through an impl. So
//! [`Probe`] implements every quantity's trait for the parameter [`Lookup`], and
//! `<Probe as Length<Lookup>>::__Declared` is the kind of `Length`.

use crate::__private as __p;
use crate::data::Shape;
use crate::number::Number;
use crate::types::bound::{NumberParameter, PointOf, Quantity};
use crate::types::measure::Measure;
use crate::types::ops::{Operand, WithUnit};
use crate::types::typelevel::factors::{Exponents, Nil};
use crate::types::typelevel::kind::{Any, Linear, NamedKind, Unnamed};

pub enum Lookup {}

impl NumberParameter for Lookup {
    type Number = f64;
    type Exponents<E: Exponents> = Nil;
}

#[derive(Clone, Copy)]
pub struct Probe<T = f64> {
    value: T,
}

impl<T: Number> Measure for Probe<T> {
    type Number = T;
    type WithNumber<N: Number> = Probe<N>;
    type Plain = Self;
    type Kind = Unnamed<Nil>;
    type Form = Linear;
    type Origin = Any;
    const SHAPE: &'static Shape = Shape::ONE;

    fn from_number(value: T) -> Self {
        Self { value }
    }

    fn value(self) -> T {
        self.value
    }
}

impl Operand for Probe {
    type Raw = Lookup;
    type Class = WithUnit<Self>;

    fn raw(self) -> Lookup {
        unreachable!("a probe is a type only: its field is private")
    }
}

crate::__linear_operators!([T] Probe<T>, Rhs::LOSSLESS);
crate::__comparisons!([T] Probe<T>);
crate::__formatting!([T: Number] Probe<T>, T, []);

#[diagnostic::do_not_recommend]
impl<K: NamedKind> Quantity<K, Lookup> for Probe {}

#[diagnostic::do_not_recommend]
impl<K: NamedKind> PointOf<K, Lookup> for Probe {}
