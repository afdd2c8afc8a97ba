//! Exact division of type-level integers, for roots.

use core::marker::PhantomData;

use super::integer::{Down, Even, Integer, One, Up, Zero};

/// It has no impl where there would be a remainder, or where the divisor is not positive.
pub trait DividedBy<Divisor> {
    type Quotient: Integer;
}

impl<N, Divisor: Integer<SignOr<Zero> = One> + Divides<N>> DividedBy<Divisor> for N {
    type Quotient = Divisor::Quotient;
}

/// Brings a divisor to a form that ends in the digit 1.
pub trait Divides<N> {
    type Quotient: Integer;
}

impl<H, N: LongDivision<Self, MostDigits>> Divides<N> for Up<H> {
    type Quotient = N::Quotient;
}

impl<H: Integer, N: LongDivision<Up<H::Negated>, MostDigits>> Divides<N> for Down<H> {
    type Quotient = <N::Quotient as Integer>::Negated;
}

impl<H: Divides<N>, N> Divides<Even<N>> for Even<H> {
    type Quotient = H::Quotient;
}

pub struct More<Digits>(PhantomData<Digits>);
/// With a remainder the digits never end. This many hold any exponent up to 500.
type MostDigits = More<More<More<More<More<More<More<More<()>>>>>>>>;

/// Works from the last digit up. As the divisor ends in 1, the quotient ends in the dividend's last digit.
pub trait LongDivision<Divisor, Digits> {
    type Quotient: Integer;
}

/// The digits of `N + Added` but the last, which is zero.
type Rest<N, Added> = <<N as Integer>::Plus<Added> as Integer>::High;

impl<Divisor, Digits> LongDivision<Divisor, Digits> for Zero {
    type Quotient = Zero;
}

impl<H: LongDivision<Divisor, Digits>, Divisor, Digits> LongDivision<Divisor, More<Digits>> for Even<H> {
    type Quotient = Even<H::Quotient>;
}

impl<H: Integer, Divisor: Integer, Digits> LongDivision<Divisor, More<Digits>> for Up<H>
where
    Rest<Self, Divisor::Negated>: LongDivision<Divisor, Digits>,
{
    type Quotient = Up<<Rest<Self, Divisor::Negated> as LongDivision<Divisor, Digits>>::Quotient>;
}

impl<H: Integer, Divisor: Integer, Digits> LongDivision<Divisor, More<Digits>> for Down<H>
where
    Rest<Self, Divisor>: LongDivision<Divisor, Digits>,
{
    type Quotient = Down<<Rest<Self, Divisor> as LongDivision<Divisor, Digits>>::Quotient>;
}
