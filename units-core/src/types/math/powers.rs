//! Powers and roots.

use core::ops::Div;

use num_traits::{Float, One};

use crate::number::unwrapped::sum_of_products;
use crate::number::{BesideSmooth, Fused, Number, Smooth};
use crate::types::converts_to::{Commensurate, ConvertsTo};
use crate::types::formula::{Pow, Root, Times};
use crate::types::measure::Measure;
use crate::types::requirements::{HasPower, HasRoot, NotAReading, PowerOf, RootOf};

/// Powers and roots. The exponents of the unit follow those of the number.
///
/// ```
/// # use units_si::prelude::*;
/// assert_eq!(Meter(3.0).pow::<2>(), SquareMeter(9.0));
/// assert_eq!(Hectare(4.0).sqrt().to::<Meter>().value, 200.0);
/// assert_eq!(Meter(3.0).hypot(Centimeter(400.0)), Meter(5.0));
/// ```
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait PowerOps: Measure {
    /// The `N`th power, for `N` from −40 to 40. With integers a negative power divides as integers do.
    #[inline]
    #[doc(alias = "powi")]
    fn pow<const N: i32>(self) -> PowerOf<Self, N> where Self: NotAReading + HasPower<N>, Self::Number: Multiplicative {
        Pow::new(whole_power(self.value(), N))
    }

    /// The square.
    #[inline]
    fn squared(self) -> Pow<Self::Plain, 2> where Self: NotAReading, Self::Number: Multiplicative {
        Pow::new(self.value().product(self.value()))
    }

    /// The cube.
    #[inline]
    fn cubed(self) -> Pow<Self::Plain, 3> where Self: NotAReading, Self::Number: Multiplicative {
        Pow::new(self.value().product(self.value()).product(self.value()))
    }

    /// One over the measure.
    #[inline]
    fn recip(self) -> Pow<Self::Plain, -1> where Self: NotAReading, Self::Number: Multiplicative {
        Pow::new(whole_power(self.value(), -1))
    }

    /// The square root.
    #[inline]
    fn sqrt<Via>(self) -> RootOf<Self, 2> where Self: NotAReading + HasRoot<2>, Self::Number: Smooth<Via> {
        Root::new(self.value().__sqrt())
    }

    /// The cube root.
    #[inline]
    fn cbrt<Via>(self) -> RootOf<Self, 3> where Self: NotAReading + HasRoot<3>, Self::Number: Smooth<Via> {
        Root::new(self.value().__cbrt())
    }

    /// The `N`th root. An odd root of a negative measure is negative.
    #[inline]
    fn root<const N: i32>(self) -> RootOf<Self, N> where Self: NotAReading + HasRoot<N>, Self::Number: Float {
        Root::new(whole_root(self.value(), N))
    }

    /// The power `N / D`.
    #[inline]
    fn ratpow<const N: i32, const D: i32>(self) -> RootOf<Pow<Self::Plain, N>, D>
    where Self: NotAReading, Pow<Self::Plain, N>: HasRoot<D> + Measure<Number = Self::Number, Plain = Pow<Self::Plain, N>>, Self::Number: Float {
        // The root comes first, so that the power cannot overflow on the way.
        let divisor = crate::exact::gcd(N.unsigned_abs().into(), D.unsigned_abs().into()) as i32;
        let base = if N % 2 == 0 { self.value().abs() } else { self.value() };
        Root::new(whole_power(whole_root(base, D / divisor), N / divisor))
    }

    /// The hypotenuse over two sides, in the unit of the first.
    #[inline]
    fn hypot<R>(self, other: impl ConvertsTo<Self> + BesideSmooth<Self::Number, R>) -> Self where Self: NotAReading {
        Self::from_number(other.hypot_beside(self.value(), other.convert().value()))
    }

    /// `self * factor + addend` in the unit of `addend`, with the sum rounded once.
    #[inline]
    #[track_caller]
    fn mul_add<F, A>(self, factor: F, addend: A) -> A
    where
        Self: NotAReading,
        F: NotAReading + Measure<Number = Self::Number>,
        A: Measure,
        Times<Self::Plain, F::Plain>: ConvertsTo<A::Difference> + Measure<Number = Self::Number>,
        A::Number: Fused,
    {
        let scaled = Times::<Self::Plain, F::Plain>::new(self.value()).convert_checked(Times::<Self::Plain, F::Plain>::LOSSLESS);
        let factor = <Times<Self::Plain, F::Plain> as Commensurate<A::Difference>>::number_as_targets(factor.value());
        let one = A::Number::narrowed(1);
        let exact = one.and_then(|one| sum_of_products(&[(scaled.value(), factor), (addend.value(), one)], &[]));
        A::from_number(exact.unwrap_or_else(|| scaled.value().fused(factor, addend.value())))
    }
}

impl<M: Measure> PowerOps for M {}

/// A number with `*`, `/` and a one.
pub trait Multiplicative: Number + One + Div<Output = Self> {}
impl<T: Number + One + Div<Output = T>> Multiplicative for T {}

#[inline]
pub(crate) fn whole_power<T: Multiplicative>(base: T, power: i32) -> T {
    let positive = match power.unsigned_abs() {
        1 => base,
        2 => base.product(base),
        power => num_traits::pow(base, power as usize),
    };
    if power < 0 { T::one().quotient(positive) } else { positive }
}

#[inline]
pub(crate) fn whole_root<T: Float + Number>(value: T, degree: i32) -> T {
    match (degree, T::from(degree)) {
        (1, _) => value,
        (2, _) => value.sqrt(),
        (3, _) => value.cbrt(),
        (4, _) => value.sqrt().sqrt(),
        (_, Some(number)) if value >= T::zero() || degree % 2 == 1 => {
            let (size, guess) = (value.abs(), value.abs().powf(number.recip()));
            // `1 / degree` is inexact, and one step of Newton's method makes up for it.
            let step = (size / whole_power(guess, degree - 1) - guess) / number;
            let root = if step.is_finite() { guess + step } else { guess };
            if value < T::zero() { -root } else { root }
        }
        _ => T::nan(),
    }
}
