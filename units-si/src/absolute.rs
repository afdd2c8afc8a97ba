//! The products of the one reading that has any. In each, a kelvin stands for it.

use core::ops::{Div, Mul};

use units_core::__private::num_traits::Float;

use crate::math::Multiplicative;
use crate::prelude::*;
use crate::requirements::{HasPower, NotAReading, PowerOf};
use crate::{AbsoluteKelvin, Number, Pow, Root};

macro_rules! as_kelvins {
    ($($method:ident[$($generics:tt)*]($($other:ident: $type:ty)?) -> $result:ty where [$($bounds:tt)*];)+) => {
        impl<T: Number> AbsoluteKelvin<T> {$(
            #[doc = concat!("`", stringify!($method), "` of so many kelvins.")]
            #[inline]
            pub fn $method<$($generics)*>(self $(, $other: $type)?) -> $result where $($bounds)* {
                Kelvin::new(self.value).$method($($other)?)
            }
        )+}
    };
}

as_kelvins! {
    times[R: NotAReading<Number = T>](other: R) -> Times<Kelvin<T>, R::Plain> where [T: Mul<Output = T>];
    per[R: NotAReading<Number = T>](other: R) -> Per<Kelvin<T>, R::Plain> where [T: Div<Output = T>];
    squared[]() -> Pow<Kelvin<T>, 2> where [T: Multiplicative];
    cubed[]() -> Pow<Kelvin<T>, 3> where [T: Multiplicative];
    recip[]() -> Pow<Kelvin<T>, -1> where [T: Multiplicative];
    sqrt[]() -> Root<Kelvin<T>, 2> where [T: Float];
    cbrt[]() -> Root<Kelvin<T>, 3> where [T: Float];
}

impl<T: Multiplicative> AbsoluteKelvin<T> {
    /// `pow` of so many kelvins.
    #[inline]
    pub fn pow<const N: i32>(self) -> PowerOf<Kelvin<T>, N>
    where
        Kelvin<T>: HasPower<N> + Measure<Number = T, Plain = Kelvin<T>> + NotAReading,
    {
        Kelvin::new(self.value).pow::<N>()
    }
}

macro_rules! on_the_right {
    ($($float:ty)+) => {$(
        impl Mul<AbsoluteKelvin<$float>> for $float {
            type Output = AbsoluteKelvin<$float>;

            #[inline(always)]
            fn mul(self, temperature: AbsoluteKelvin<$float>) -> Self::Output {
                AbsoluteKelvin::new(self * temperature.value)
            }
        }

        impl Div<AbsoluteKelvin<$float>> for $float {
            type Output = Pow<Kelvin<$float>, -1>;

            #[inline(always)]
            fn div(self, temperature: AbsoluteKelvin<$float>) -> Self::Output {
                Pow::new(self / temperature.value)
            }
        }
    )+};
}

on_the_right!(f32 f64);
