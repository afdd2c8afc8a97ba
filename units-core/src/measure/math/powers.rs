//! Powers and roots.

use core::ops::Div;

use num_traits::{Float, One};

use crate::measure::Measure;
use crate::measure::converts_to::{Commensurate, ConvertsTo};
use crate::measure::formula::{Pow, Root, Times};
use crate::measure::ops::refuse_quotient;
use crate::measure::wording::requirements::{HasPower, HasRoot, NotAReading, PowerOf, RootOf};
use crate::number::unwrapped::sum_of_products;
use crate::number::{Fused, Number, Smooth};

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
    /// The `N`th power, for `N` from −40 to 40. With integers a negative power needs `calculate!`.
    #[inline]
    #[doc(alias = "powi")]
    #[must_use]
    fn pow<const N: i32>(self) -> PowerOf<Self, N> where Self: NotAReading + HasPower<N>, Self::Number: Multiplicative {
        const { refuse_quotient::<Self::Number>(N < 0) };
        Pow::new(whole_power(self.value_in_own_unit(), N))
    }

    /// The square.
    #[inline]
    #[must_use]
    fn squared(self) -> Pow<Self::Plain, 2> where Self: NotAReading, Self::Number: Multiplicative {
        Pow::new(self.value_in_own_unit().product(self.value_in_own_unit()))
    }

    /// The cube.
    #[inline]
    #[must_use]
    fn cubed(self) -> Pow<Self::Plain, 3> where Self: NotAReading, Self::Number: Multiplicative {
        Pow::new(self.value_in_own_unit().product(self.value_in_own_unit()).product(self.value_in_own_unit()))
    }

    /// One over the measure.
    #[inline]
    #[must_use]
    fn recip(self) -> Pow<Self::Plain, -1> where Self: NotAReading, Self::Number: Multiplicative {
        const { refuse_quotient::<Self::Number>(true) };
        Pow::new(whole_power(self.value_in_own_unit(), -1))
    }

    /// The square root.
    #[inline]
    #[must_use]
    fn sqrt(self) -> RootOf<Self, 2> where Self: NotAReading + HasRoot<2>, Self::Number: Smooth {
        Root::new(self.value_in_own_unit().__sqrt())
    }

    /// The cube root.
    #[inline]
    #[must_use]
    fn cbrt(self) -> RootOf<Self, 3> where Self: NotAReading + HasRoot<3>, Self::Number: Smooth {
        Root::new(self.value_in_own_unit().__cbrt())
    }

    /// The `N`th root. An odd root of a negative measure is negative.
    #[inline]
    #[must_use]
    fn root<const N: i32>(self) -> RootOf<Self, N> where Self: NotAReading + HasRoot<N>, Self::Number: Float {
        Root::new(whole_root(self.value_in_own_unit(), N))
    }

    /// The power `N / D`.
    #[inline]
    #[must_use]
    fn ratpow<const N: i32, const D: i32>(self) -> RootOf<Pow<Self::Plain, N>, D>
    where Self: NotAReading, Pow<Self::Plain, N>: HasRoot<D> + Measure<Number = Self::Number, Plain = Pow<Self::Plain, N>>, Self::Number: Float {
        // The root comes first, so that the power cannot overflow on the way.
        let divisor = crate::exact::gcd(N.unsigned_abs().into(), D.unsigned_abs().into()) as i32;
        let base = if N % 2 == 0 { self.value_in_own_unit().abs() } else { self.value_in_own_unit() };
        Root::new(whole_power(whole_root(base, D / divisor), N / divisor))
    }

    /// The hypotenuse over two sides, in the unit of the first.
    #[inline]
    #[must_use]
    fn hypot<R: ConvertsTo<Self>>(self, other: R) -> Self where Self: NotAReading, Self::Number: Smooth {
        Self::from_number(self.value_in_own_unit().__hypot(other.convert().value_in_own_unit()))
    }

    /// `self * factor + addend` in the unit of `addend`, with the sum rounded once.
    #[inline]
    #[track_caller]
    #[must_use]
    fn mul_add<F, A>(self, factor: F, addend: A) -> A
    where
        Self: NotAReading,
        F: NotAReading + Measure<Number = Self::Number>,
        A: Measure,
        Times<Self::Plain, F::Plain>: ConvertsTo<A::Difference> + Measure<Number = Self::Number>,
        A::Number: Fused,
    {
        let scaled = Times::<Self::Plain, F::Plain>::new(self.value_in_own_unit()).convert_checked(Times::<Self::Plain, F::Plain>::LOSSLESS);
        let factor = <Times<Self::Plain, F::Plain> as Commensurate<A::Difference>>::number_as_targets(factor.value_in_own_unit());
        let one = A::Number::narrowed(1);
        let exact = one.and_then(|one| sum_of_products(&[(scaled.value_in_own_unit(), factor), (addend.value_in_own_unit(), one)], &[]));
        A::from_number(exact.unwrap_or_else(|| scaled.value_in_own_unit().fused(factor, addend.value_in_own_unit())))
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
