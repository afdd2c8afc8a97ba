//! Integers in balanced ternary: one spelling for each, no separate sign, and shallow recursion.

use core::marker::PhantomData;

use super::division::{LongDivision, MostDigits};
use super::factors::{Exponents, Factor};
use super::key::Key;
use super::logic::{Bool, No, Yes};
use crate::measure::wording::spelling::{Count, Counted, Group};

pub struct Zero;
/// `3 × High + 1`
pub struct Up<High>(PhantomData<High>);
/// `3 × High`, where `High` is not zero.
pub struct Even<High>(PhantomData<High>);
/// `3 × High − 1`
pub struct Down<High>(PhantomData<High>);

pub type One = Up<Zero>;
pub type MinusOne = Down<Zero>;
/// Exponents count sixths, so this is the exponent one.
pub type Six = Even<Down<One>>;

pub trait Integer {
    /// All but the last digit.
    type High: Integer;
    /// The last digit of `Self` under other high digits.
    type Under<High: Integer>: Integer;
    type Tripled: Integer;
    type Next: Integer;
    type Previous: Integer;
    type Negated: Integer;
    type Plus<Rhs: Integer>: Integer;
    type Times<Rhs: Integer>: Integer;
    /// `One`, `Zero` or `MinusOne`; or `Otherwise` in place of `Zero`.
    type SignOr<Otherwise: Integer>: Integer;
    /// Whether it is below zero. `IfZero` is the answer of the lower digits.
    type IsNegative<IfZero: Bool>: Bool;
    /// `Self` as the exponent of `Base` in front of `Rest`, left out when it is zero.
    type Before<Base: Key, Rest: Exponents>: Exponents;
    /// `Self` over a divisor that ends in 1.
    type Over<Divisor: Integer, Digits: LongDivision>: Integer;
    /// `N` over `Self`.
    type Divide<N: Integer>: Integer;
    type Count: Counted;
    /// The notation of `Base` to this many sixths.
    type Raised<Base>;
    /// For a sign: `Rest`, with `First` before it if the sign is `One`.
    type Gather<First, Rest: Group>: Group;
}

impl Integer for Zero {
    type High = Zero;
    type Under<High: Integer> = High::Tripled;
    type Tripled = Zero;
    type Next = One;
    type Previous = MinusOne;
    type Negated = Zero;
    type Plus<Rhs: Integer> = Rhs;
    type Times<Rhs: Integer> = Zero;
    type SignOr<Otherwise: Integer> = Otherwise;
    type IsNegative<IfZero: Bool> = IfZero;
    type Before<Base: Key, Rest: Exponents> = Rest;
    type Over<Divisor: Integer, Digits: LongDivision> = Zero;
    type Divide<N: Integer> = Zero;
    type Count = Count<0>;
    type Raised<Base> = Base;
    type Gather<First, Rest: Group> = Rest;
}

/// The sum of `3 × High` and `Rhs`.
type PlusTriple<High, Rhs> = <Rhs as Integer>::Under<<High as Integer>::Plus<<Rhs as Integer>::High>>;
/// The product of `3 × High` and `Rhs`.
type TimesTriple<High, Rhs> = <<High as Integer>::Times<Rhs> as Integer>::Tripled;

impl<H: Integer> Integer for Up<H> {
    type High = H;
    type Under<High: Integer> = Up<High>;
    type Tripled = Even<Self>;
    type Next = Down<H::Next>;
    type Previous = H::Tripled;
    type Negated = Down<H::Negated>;
    type Plus<Rhs: Integer> = <PlusTriple<H, Rhs> as Integer>::Next;
    type Times<Rhs: Integer> = <TimesTriple<H, Rhs> as Integer>::Plus<Rhs>;
    type SignOr<Otherwise: Integer> = H::SignOr<One>;
    type IsNegative<IfZero: Bool> = H::IsNegative<No>;
    type Before<Base: Key, Rest: Exponents> = Factor<Base, Self, Rest>;
    type Over<Divisor: Integer, Digits: LongDivision> = Digits::Quotient<Self, Divisor>;
    type Divide<N: Integer> = N::Over<Self, MostDigits>;
    type Count = <H::Count as Counted>::Up;
    type Raised<Base> = <Self::Count as Counted>::Sixths<Base, Self>;
    type Gather<First, Rest: Group> = Rest::After<First>;
}

impl<H: Integer> Integer for Even<H> {
    type High = H;
    type Under<High: Integer> = High::Tripled;
    type Tripled = Even<Self>;
    type Next = Up<H>;
    type Previous = Down<H>;
    type Negated = Even<H::Negated>;
    type Plus<Rhs: Integer> = PlusTriple<H, Rhs>;
    type Times<Rhs: Integer> = TimesTriple<H, Rhs>;
    type SignOr<Otherwise: Integer> = H::SignOr<Otherwise>;
    type IsNegative<IfZero: Bool> = H::IsNegative<IfZero>;
    type Before<Base: Key, Rest: Exponents> = Factor<Base, Self, Rest>;
    type Over<Divisor: Integer, Digits: LongDivision> = Digits::Quotient<Self, Divisor>;
    type Divide<N: Integer> = H::Divide<N::High>;
    type Count = <H::Count as Counted>::Even;
    type Raised<Base> = <H::Count as Counted>::Halves<Base, Self>;
    type Gather<First, Rest: Group> = Rest;
}

impl<H: Integer> Integer for Down<H> {
    type High = H;
    type Under<High: Integer> = Down<High>;
    type Tripled = Even<Self>;
    type Next = H::Tripled;
    type Previous = Up<H::Previous>;
    type Negated = Up<H::Negated>;
    type Plus<Rhs: Integer> = <PlusTriple<H, Rhs> as Integer>::Previous;
    type Times<Rhs: Integer> = <TimesTriple<H, Rhs> as Integer>::Plus<Rhs::Negated>;
    type SignOr<Otherwise: Integer> = H::SignOr<MinusOne>;
    type IsNegative<IfZero: Bool> = H::IsNegative<Yes>;
    type Before<Base: Key, Rest: Exponents> = Factor<Base, Self, Rest>;
    type Over<Divisor: Integer, Digits: LongDivision> = Digits::Quotient<Self, Divisor>;
    type Divide<N: Integer> = <N::Negated as Integer>::Over<Self::Negated, MostDigits>;
    type Count = <H::Count as Counted>::Down;
    type Raised<Base> = <Self::Count as Counted>::Sixths<Base, Self>;
    type Gather<First, Rest: Group> = Rest;
}

/// Takes a const parameter to its type-level integer.
pub struct Constant<const N: i32>;

pub trait Tabulated {
    type Integer: Integer;
}

pub type IntegerOf<const N: i32> = <Constant<N> as Tabulated>::Integer;

impl Tabulated for Constant<0> {
    type Integer = Zero;
}

macro_rules! tabulate {
    (@digits) => { Zero };
    (@digits $last:ident $($high:ident)*) => { $last<tabulate!(@digits $($high)*)> };
    ($($positive:literal $negative:literal: $($digit:ident)+),+) => {$(
        impl Tabulated for Constant<$positive> {
            type Integer = tabulate!(@digits $($digit)+);
        }
        impl Tabulated for Constant<$negative> {
            type Integer = <tabulate!(@digits $($digit)+) as Integer>::Negated;
        }
    )+};
}

// Digits run from the last to the first.
tabulate! {
    1 -1: Up, 2 -2: Down Up, 3 -3: Even Up, 4 -4: Up Up, 5 -5: Down Down Up, 6 -6: Even Down Up, 7 -7: Up Down Up,
    8 -8: Down Even Up, 9 -9: Even Even Up, 10 -10: Up Even Up, 11 -11: Down Up Up, 12 -12: Even Up Up,
    13 -13: Up Up Up, 14 -14: Down Down Down Up, 15 -15: Even Down Down Up, 16 -16: Up Down Down Up,
    17 -17: Down Even Down Up, 18 -18: Even Even Down Up, 19 -19: Up Even Down Up, 20 -20: Down Up Down Up,
    21 -21: Even Up Down Up, 22 -22: Up Up Down Up, 23 -23: Down Down Even Up, 24 -24: Even Down Even Up,
    25 -25: Up Down Even Up, 26 -26: Down Even Even Up, 27 -27: Even Even Even Up, 28 -28: Up Even Even Up,
    29 -29: Down Up Even Up, 30 -30: Even Up Even Up, 31 -31: Up Up Even Up, 32 -32: Down Down Up Up,
    33 -33: Even Down Up Up, 34 -34: Up Down Up Up, 35 -35: Down Even Up Up, 36 -36: Even Even Up Up,
    37 -37: Up Even Up Up, 38 -38: Down Up Up Up, 39 -39: Even Up Up Up, 40 -40: Up Up Up Up
}
