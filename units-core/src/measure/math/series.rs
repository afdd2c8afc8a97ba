//! Taylor series whose terms each have their own unit.

use num_traits::{Num, One};

use crate::measure::Measure;
use crate::measure::converts_to::ConvertsTo;
use crate::measure::formula::Times;
use crate::measure::wording::requirements::NotAReading;
use crate::number::Number;
use crate::number::unwrapped::sum_of_products;

/// A tuple of 1 to 12 coefficients of a series in `X`: each times `X` is of the quantity of the one before it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the terms of a Taylor series in `{X}`",
    label = "expected a tuple of 1 to 12 measures, each the rate of the one before it"
)]
pub trait TaylorTerms<X: Measure> {
    /// The type of the first term.
    type First: Measure<Number = X::Number>;

    /// `c₀ + x / step × (c₁ + x / (step + 1) × …)`, in the unit of `c₀`.
    #[doc(hidden)]
    fn horner(self, x: X::Number, step: X::Number) -> Self::First;
}

#[diagnostic::do_not_recommend]
impl<X: Measure, A: Measure<Number = X::Number>> TaylorTerms<X> for (A,) {
    type First = A;

    #[inline]
    fn horner(self, _: X::Number, _: X::Number) -> A {
        self.0
    }
}

/// `constant + rate × x / step`. The division comes last, so that integers lose as little as they can.
#[inline]
#[track_caller]
fn advance<X: Measure<Number: Num>, A, B>(constant: A, rate: B, x: X::Number, step: X::Number) -> A
where
    A: Measure<Number = X::Number>,
    B: Measure<Number = X::Number>,
    Times<B, X>: ConvertsTo<A::Plain>,
{
    let (rate, constant, one) = (rate.value_in_own_unit(), constant.value_in_own_unit(), One::one());
    let product = sum_of_products(&[(rate, x)], &[]).unwrap_or_else(|| rate.product(x));
    let change = Times::<B, X>::new(product).convert().value_in_own_unit().quotient(step);
    A::from_number(sum_of_products(&[(constant, one), (change, one)], &[]).unwrap_or_else(|| constant.total(change)))
}

macro_rules! tuples {
    ($last:ident) => {};
    ($first:ident $second:ident $($rest:ident)*) => {
        #[diagnostic::do_not_recommend]
        impl<X: Measure<Number: Num>, $first, $second, $($rest),*> TaylorTerms<X> for ($first, $second, $($rest),*)
        where
            $first: Measure<Number = X::Number>,
            $second: NotAReading<Number = X::Number>,
            Times<$second, X>: ConvertsTo<$first::Plain>,
            ($second, $($rest,)*): TaylorTerms<X, First = $second>,
        {
            type First = $first;

            #[inline]
            #[allow(non_snake_case, reason = "each term is named after its type")]
            fn horner(self, x: X::Number, step: X::Number) -> $first {
                let ($first, $second, $($rest),*) = self;
                advance::<X, _, _>($first, ($second, $($rest,)*).horner(x, step + One::one()), x, step)
            }
        }
        tuples!($second $($rest)*);
    };
}

tuples!(A B C D E F G H I J K L);

/// Σ cₖ xᵏ / k!, in the unit of the first term, which may be a reading.
///
/// ```
/// # use units_si::{math, prelude::*};
/// let motion = (Meter(10.0), MeterPerSecond(3.0), MeterPerSecondSquared(4.0));
/// assert_eq!(math::taylor_horner(Second(2.0), motion), Meter(24.0));
/// ```
#[inline]
#[rustfmt::skip] // Errors quote the bounds, so the signature stays on one line.
pub fn taylor_horner<X: NotAReading<Number: Num>, A>(x: X, terms: impl TaylorTerms<X, First = A>) -> A {
    terms.horner(x.value_in_own_unit(), One::one())
}

/// The integral of that series from zero, plus a constant: constant + Σ cₖ xᵏ⁺¹ / (k + 1)!, in the unit of
/// the constant.
///
/// ```
/// # use units_si::{math, prelude::*};
/// let speed = (MeterPerSecond(3.0), MeterPerSecondSquared(4.0));
/// assert_eq!(math::taylor_horner_integral(Second(2.0), speed, Meter(1.5)), Meter(15.5));
/// ```
#[inline]
pub fn taylor_horner_integral<X, C, A>(x: X, terms: C, constant: A) -> A
where
    X: NotAReading<Number: Num>,
    C: TaylorTerms<X, First: NotAReading>,
    A: Measure<Number = X::Number>,
    Times<C::First, X>: ConvertsTo<A::Plain>,
{
    let one: X::Number = One::one();
    advance::<X, _, _>(constant, terms.horner(x.value_in_own_unit(), one + one), x.value_in_own_unit(), one)
}
