//! Exponents as a list of bases sorted by key, so that any crate can add a base. Each power counts sixths.

use core::marker::PhantomData;

use super::division::DividedBy;
use super::integer::Integer;
use super::key::{Key, Order};

pub struct Nil;
pub struct Factor<Base, Power, Rest>(PhantomData<(Base, Power, Rest)>);

pub trait Exponents {
    type Times<Rhs: Exponents>: Exponents;
    /// `Self` times a list that is known not to be empty.
    type TimesList<Base: Key, Power: Integer, Rest: Exponents>: Exponents;
    type Inverse: Exponents;
    type Power<N: Integer>: Exponents;
}

impl Exponents for Nil {
    type Times<Rhs: Exponents> = Rhs;
    type TimesList<Base: Key, Power: Integer, Rest: Exponents> = Factor<Base, Power, Rest>;
    type Inverse = Nil;
    type Power<N: Integer> = Nil;
}

impl<B: Key, P: Integer, R: Exponents> Exponents for Factor<B, P, R> {
    type Times<Rhs: Exponents> = Rhs::TimesList<B, P, R>;
    type TimesList<Base: Key, Power: Integer, Rest: Exponents> =
        <B::Compare<Base> as Order>::Merge<B, P, R, Base, Power, Rest>;
    type Inverse = Factor<B, P::Negated, R::Inverse>;
    type Power<N: Integer> = <P::Times<N> as Integer>::Before<B, R::Power<N>>;
}

/// Every exponent is a multiple of `Degree`.
pub trait Divisible<Degree> {
    type Quotient: Exponents;
}

impl<Degree> Divisible<Degree> for Nil {
    type Quotient = Nil;
}

impl<Degree, B: Key, P: DividedBy<Degree>, R: Divisible<Degree>> Divisible<Degree> for Factor<B, P, R> {
    type Quotient = Factor<B, P::Quotient, R::Quotient>;
}
