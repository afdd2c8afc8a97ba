//! Division of type-level integers, for roots. Where there is a remainder the result is wrong, so check it.

use core::marker::PhantomData;

use super::integer::{Integer, Zero};

pub struct More<Digits>(PhantomData<Digits>);
/// With a remainder the digits never end. This many hold any exponent up to 500.
pub type MostDigits = More<More<More<More<More<More<More<More<()>>>>>>>>;

/// Implemented for the count of digits that are left to find.
pub trait LongDivision {
    /// It works from the last digit up. `Divisor` must end in 1, so the quotient ends as `N` does.
    type Quotient<N: Integer, Divisor: Integer>: Integer;
}

impl LongDivision for () {
    type Quotient<N: Integer, Divisor: Integer> = Zero;
}

type Rest<N, Divisor> =
    <N as Integer>::Plus<<<<N as Integer>::Under<Zero> as Integer>::Negated as Integer>::Times<Divisor>>;

impl<Digits: LongDivision> LongDivision for More<Digits> {
    type Quotient<N: Integer, Divisor: Integer> =
        N::Under<<<Rest<N, Divisor> as Integer>::High as Integer>::Over<Divisor, Digits>>;
}
