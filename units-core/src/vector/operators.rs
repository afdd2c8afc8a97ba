//! The operators of a vector. Each has the bound of the measure's own, and so its rule and its error.

use core::cmp::Ordering;
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use num_traits::Zero;

use super::Vector;
use super::conditions::{IsVector, OrdersVectors, ScalesVectors};
use super::coordinates::{Coordinates, gaps};
use crate::measure::Measure;
use crate::measure::converts_to::ConvertsTo;
use crate::measure::ops::{
    AddAssigns, Adds, Applies, DivAssigns, Equates, MulAssigns, Multiplies, NumberOrRatio, Operand, OperandOf,
    SubAssigns, Subtracts,
};
use crate::measure::ops::{has_unit, refuse_quotient};
use crate::measure::typelevel::key::After;
use crate::measure::wording::requirements::{Holding, NotAReading, SameNumbers};
use crate::number::route::Route;

macro_rules! sums {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident: $staged:ident $assigns:ident, $combine:ident;)+) => {$(
        impl<M: Measure, V, Rhs, R> $operator<Rhs> for Vector<M, V>
        where
            V: Coordinates<Number: $operator<Output = V::Number>>,
            Rhs: IsVector<V, Measure = R>,
            R: $staged<M, Result: Measure>,
            // The measure's own operator refuses a gauge pressure minus a bar, which could mean two things.
            After<R::Result, M>: $operator<R>,
        {
            type Output = Vector<R::Result, V>;

            #[inline(always)]
            fn $method(self, rhs: Rhs) -> Self::Output {
                let () = R::LOSSLESS;
                if <R::Right as Route>::SHIFTS {
                    return Vector::of(gaps::<_, R::Right>(self.value_in_own_unit(), rhs.plain(), $operator::$method));
                }
                Vector::of(self.value_in_own_unit().__converted_by::<R::Left>().$combine(rhs.plain().__converted_by::<R::Right>()))
            }
        }

        impl<M: Measure, V, Rhs, R> $assign<Rhs> for Vector<M, V>
        where
            V: Coordinates<Number: $operator<Output = V::Number>>,
            Rhs: IsVector<V, Measure = R>,
            R: $assigns<M>,
        {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: Rhs) {
                let () = R::LOSSLESS;
                *self = Self::of(self.value_in_own_unit().$combine(rhs.plain().__converted_by::<R::Right>()));
            }
        }
    )+};
}

sums! {
    Add add AddAssign add_assign: Adds AddAssigns, plus;
    Sub sub SubAssign sub_assign: Subtracts SubAssigns, minus;
}

macro_rules! products {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident: $assigns:ident, $combine:ident, $lossless:expr;)+) => {$(
        impl<M: Measure, V, Rhs, N, OneNumber, Output: Measure> $operator<Rhs> for Vector<M, V>
        where
            V: Coordinates<Number: $operator<Output = V::Number>>,
            Rhs: ScalesVectors<Number = N>,
            After<N, Holding<N>>: SameNumbers<Holding<V::Number>, N, V::Number, Holds = OneNumber>,
            After<OneNumber, M>: $operator<Rhs, Output = Output>,
            After<Output, Rhs>: OperandOf<V::Number>,
        {
            type Output = Vector<Output, V>;

            #[inline(always)]
            fn $method(self, rhs: Rhs) -> Self::Output {
                let () = $lossless;
                Vector::of(self.value_in_own_unit().$combine(Operand::__raw(rhs)))
            }
        }

        impl<M: Measure, V, Rhs, N, OneNumber, By> $assign<Rhs> for Vector<M, V>
        where
            V: Coordinates<Number: $operator<Output = V::Number>>,
            Rhs: ScalesVectors<Number = N>,
            After<N, Holding<N>>: SameNumbers<Holding<V::Number>, N, V::Number, Holds = OneNumber>,
            After<OneNumber, Rhs>: $assigns<M, By = By>,
            After<By, Rhs>: NumberOrRatio<V::Number>,
        {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: Rhs) {
                *self = Self::of(self.value_in_own_unit().$combine(rhs.as_number()));
            }
        }
    )+};
}

products! {
    Mul mul MulAssign mul_assign: MulAssigns, multiplied, ();
    Div div DivAssign div_assign: DivAssigns, divided, const { refuse_quotient::<V::Number>(has_unit::<Rhs>()) };
}

/// A reference on the left.
macro_rules! borrowed {
    ($($operator:ident $method:ident),+) => {$(
        impl<M: Measure, V: Copy, Rhs> $operator<Rhs> for &Vector<M, V> where Vector<M, V>: $operator<Rhs> {
            type Output = <Vector<M, V> as $operator<Rhs>>::Output;

            #[inline(always)]
            fn $method(self, rhs: Rhs) -> Self::Output {
                (*self).$method(rhs)
            }
        }
    )+};
}

borrowed!(Add add, Sub sub, Mul mul, Div div);

// A measure on the left. Every unit's `*` takes whatever has this trait.
impl<
    L: OperandOf<V::Number>,
    M: Measure + Multiplies<L, Result: Measure>,
    V: Coordinates<Number: Mul<Output = V::Number>>,
> Multiplies<L> for Vector<M, V>
{
    type Result = Vector<M::Result, V>;
    type By = Self;
}

impl<L: OperandOf<V::Number>, M: Measure, Product: Measure, V: Coordinates<Number: Mul<Output = V::Number>>>
    Applies<L, Self, Vector<Product, V>> for Vector<M, V>
{
    #[inline(always)]
    fn apply(left: L, right: Self, (): ()) -> Vector<Product, V> {
        Vector::of(right.value_in_own_unit().multiplied(Operand::__raw(left)))
    }
}

macro_rules! on_the_right_of {
    ($($number:ty)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<M: NotAReading, V: Coordinates<Number = $number>> Mul<Vector<M, V>> for $number {
            type Output = Vector<M::Plain, V>;

            #[inline(always)]
            fn mul(self, vector: Vector<M, V>) -> Self::Output {
                Vector::of(vector.value_in_own_unit().multiplied(self))
            }
        }
    )+};
}

on_the_right_of!(f32 f64);
#[cfg(feature = "integer-factors")]
on_the_right_of!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl<M: NotAReading, V: Coordinates<Number: Neg<Output = V::Number>>> Neg for Vector<M, V> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::of(self.value_in_own_unit().negated())
    }
}

impl<M, V, Item> Sum<Item> for Vector<M, V>
where
    M: NotAReading<Number = V::Number>,
    V: Coordinates<Number: Zero>,
    Item: IsVector<V, Measure: ConvertsTo<M>>,
{
    #[inline]
    fn sum<I: Iterator<Item = Item>>(items: I) -> Self {
        let () = <Item::Measure as ConvertsTo<M>>::LOSSLESS;
        let converted =
            items.map(|item| item.plain().__converted_by::<crate::measure::routes::Between<Item::Measure, M>>());
        Self::of(converted.fold(Self::zero().value_in_own_unit(), V::plus))
    }
}

impl<M, R, V> PartialEq<Vector<R, V>> for Vector<M, V>
where
    M: Measure<Number = V::Number>,
    R: Measure<Number = V::Number> + Equates<M>,
    V: Coordinates,
{
    #[inline]
    fn eq(&self, other: &Vector<R, V>) -> bool {
        self.parts().zip(other.parts()).all(|(own, other)| R::equals(&own, &other))
    }
}

impl<M: Measure, V: Coordinates<Number: Eq>> Eq for Vector<M, V> where Self: PartialEq {}

#[doc(hidden)]
impl<M: Measure, V: Copy, Rhs> PartialOrd<Rhs> for Vector<M, V>
where
    After<Rhs, Holding<V>>: OrdersVectors,
    Self: PartialEq<Rhs>,
{
    fn partial_cmp(&self, _: &Rhs) -> Option<Ordering> {
        After::<Rhs, Holding<V>>::impossible()
    }
}
