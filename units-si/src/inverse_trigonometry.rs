//! The functions that give an angle.

use units_core::__private::num_traits::Num;

use crate::number::Smooth;
use crate::requirements::{IsRatio, NotAReading};
use crate::{ConvertsTo, Measure, Radian};

macro_rules! inverses {
    ($($(#[$docs:meta])+ $name:ident($argument:ident) = $angle:expr;)+) => {
        $(
            $(#[$docs])+
            ///
            /// The argument is a plain `T`: a float or a dual number.
            #[inline]
            #[must_use]
            pub fn $name<T: Smooth>($argument: T) -> Radian<T> {
                Radian::new($angle)
            }
        )+

        /// The inverse functions of trigonometry, for a ratio. Each applies the ratio's scale first.
        ///
        /// ```
        /// use units_si::prelude::*;
        ///
        /// assert_eq!(format!("{:.1}", Percent(30.0).atan().to::<Degree>()), "16.7°");
        /// assert!((Centimeter(50.0) / Meter(1.0)).asin().approx_eq(Degree(30.0)));
        /// ```
        pub trait ArcOps: Measure {$(
            $(#[$docs])+
            #[inline]
            #[must_use]
            fn $name(self) -> Radian<Self::Number> where Self: IsRatio, Self::Number: Smooth {
                let $argument = self.ratio();
                Radian::new($angle)
            }
        )+}
    };
}

inverses! {
    /// The angle with this sine, from −90° to 90°.
    asin(sine) = sine.__asin();
    /// The angle with this cosine, from 0° to 180°.
    acos(cosine) = cosine.__acos();
    /// The angle with this tangent, from −90° to 90°.
    atan(tangent) = tangent.__atan();
    /// The angle with this cosecant, from −90° to 90°.
    acsc(cosecant) = recip(cosecant).__asin();
    /// The angle with this secant, from 0° to 180°.
    asec(secant) = recip(secant).__acos();
    /// The angle with this cotangent, from −90° to 90°: the `atan` of its reciprocal.
    acot(cotangent) = recip(cotangent).__atan();
}

impl<M: Measure> ArcOps for M {}

/// The direction of the point (`x`, `y`), from −180° to 180°. The two may be in different units.
#[inline]
pub fn atan2<Y: NotAReading<Number: Smooth>, X: ConvertsTo<Y>>(y: Y, x: X) -> Radian<Y::Number> {
    Radian::new(y.value_in_own_unit().__atan2(x.convert().value_in_own_unit()))
}

#[inline]
pub(crate) fn recip<T: Num>(number: T) -> T {
    T::one() / number
}
