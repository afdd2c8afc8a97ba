//! `*` and `/`, which multiply the numbers and scale nothing.

use core::marker::PhantomData;
use core::ops::{Div, Mul, Neg};

use crate::number::Number;
use crate::types::formula::{Per, Pow, Times};
use crate::types::measure::Measure;
use crate::types::requirements::NotAReading;

/// A number or a measure. One impl covers all numbers, which keeps `(Meter(1.0) * 2.0).to()` inferable.
pub trait Operand: Copy {
    type Raw;
    type Class;

    fn raw(self) -> Self::Raw;
}

pub struct Bare;
/// The class of an operand that brings the unit of `M` to a product.
pub struct WithUnit<M>(PhantomData<M>);
pub struct NoProduct;

impl<T: Number> Operand for T {
    type Raw = T;
    type Class = Bare;

    #[inline(always)]
    fn raw(self) -> T {
        self
    }
}

/// Implemented for the classes of the two operands.
pub trait ProductRule<L: Measure> {
    type Product: Measure<Number = L::Number>;
    type Quotient: Measure<Number = L::Number>;
}

impl<L: Measure, A> ProductRule<L> for (WithUnit<A>, Bare) {
    type Product = L;
    type Quotient = L;
}

impl<L: Measure, A: Measure<Number = L::Number>, B: Measure> ProductRule<L> for (WithUnit<A>, WithUnit<B>) {
    type Product = Times<A, B>;
    type Quotient = Per<A, B>;
}

macro_rules! operator {
    ($name:ident, $output:ident, $bound:ident, $method:ident) => {
        /// Implemented for the right operand.
        pub trait $name<L> {
            type Output;

            fn apply(left: L, right: Self) -> Self::Output;
            fn assign(left: &mut L, right: Self);
        }

        impl<L: Measure + Operand, R: Operand<Raw = L::Number>> $name<L> for R
        where
            (L::Class, R::Class): ProductRule<L>,
            L::Number: $bound<Output = L::Number>,
        {
            type Output = <(L::Class, R::Class) as ProductRule<L>>::$output;

            #[inline(always)]
            fn apply(left: L, right: R) -> Self::Output {
                Measure::from_number(left.value().$method(right.raw()))
            }

            #[inline(always)]
            fn assign(left: &mut L, right: R) {
                *left = L::from_number(left.value().$method(right.raw()));
            }
        }
    };
}

operator!(Multiplies, Product, Mul, product);
operator!(Divides, Quotient, Div, quotient);

/// Written out in every unit's impls, the `-1` would be one more constant for rustc to check each time.
pub type Reciprocal<M> = Pow<M, -1>;

#[inline(always)]
pub fn divide_number<M: Measure<Number: Div<Output = M::Number>>>(left: M::Number, right: M) -> Reciprocal<M> {
    Pow::new(left.quotient(right.value()))
}

/// A measure that the number `T` can multiply from the left.
pub trait Scalable<T> {
    fn multiply(left: T, right: Self) -> Self;
}

impl<T: Number + Mul<Output = T>, M: NotAReading<Number = T>> Scalable<T> for M {
    #[inline(always)]
    fn multiply(left: T, right: M) -> M {
        M::from_number(left.product(right.value()))
    }
}

/// A measure that the number `T` can be divided by.
pub trait Invertible<T, Plain: Measure> {
    fn divide(left: T, right: Self) -> Pow<Plain, -1>;
}

impl<T: Number + Div<Output = T>, Plain: Measure<Number = T>, M: NotAReading<Number = T>> Invertible<T, Plain> for M {
    #[inline(always)]
    fn divide(left: T, right: M) -> Pow<Plain, -1> {
        Pow::new(left.quotient(right.value()))
    }
}

pub trait Negates {
    fn negated(self) -> Self;
}

impl<M: NotAReading<Number: Neg<Output = M::Number>>> Negates for M {
    #[inline(always)]
    fn negated(self) -> M {
        M::from_number(-self.value())
    }
}
