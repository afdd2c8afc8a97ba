//! A bare float beside a named ratio. These impls never apply, so that `1.0 - Percent(25.0)` gets a sentence and not
//! rustc's list of impls.

use core::ops::{Add, Sub};

use crate::requirements::{FollowsNumber, Holding};
use crate::{BasisPoint, PartPerBillion, PartPerMillion, PartPerQuadrillion, PartPerTrillion, Percent, Permille};

macro_rules! refuse {
    (@one $unit:ty, $float:ty, $operator:ident $method:ident) => {
        // The lifetime keeps rustc from trying the condition here.
        #[doc(hidden)]
        impl $operator<$unit> for $float where for<'a> Holding<&'a ()>: FollowsNumber<$unit> {
            type Output = <Holding<&'static ()> as FollowsNumber<$unit>>::Never;

            fn $method(self, _: $unit) -> Self::Output {
                <Holding<&'static ()> as FollowsNumber<$unit>>::impossible()
            }
        }
    };
    ($($unit:ident)+) => {$(
        refuse!(@one $unit<f32>, f32, Add add);
        refuse!(@one $unit<f32>, f32, Sub sub);
        refuse!(@one $unit<f64>, f64, Add add);
        refuse!(@one $unit<f64>, f64, Sub sub);
    )+};
}

refuse!(Percent Permille BasisPoint PartPerMillion PartPerBillion PartPerTrillion PartPerQuadrillion);
