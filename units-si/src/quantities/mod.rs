//! uom's quantities as types, for a program that moves from uom by renaming.
//!
//! Each is the coherent SI unit of its quantity, so its `value` is what uom's was. A glob of [`mod@f64`] or [`mod@f32`] brings
//! them all, and the methods of measures. Import units by name beside it: the prelude has traits of these names.
//!
//! ```
//! use units_si::quantities::f64::*;
//! use units_si::{Kilometer, KilometerPerHour, Minute};
//!
//! let (length, time): (Length, Time) = (Kilometer(3.0).to(), Minute(2.0).to());
//! let speed: Velocity = (length / time).to();
//! assert_eq!((speed.value, speed.get::<KilometerPerHour>()), (25.0, 90.0));
//! ```

#[macro_use]
mod aliases;

use crate::{__p, ConvertsTo, Measure, Unitless};

/// uom's way to the number of a measure.
#[rustfmt::skip] // Errors quote the bounds, so the signature stays on one line.
pub trait GetOps: Measure {
    /// The number that it has in the unit `U`, as [`value_in`](Measure::value_in) gives it. `U`'s own number is ignored.
    #[inline(always)]
    #[track_caller]
    fn get<U: Measure>(self) -> Self::Number where Self: ConvertsTo<U::WithNumber<<Self as Measure>::Number>> {
        Self::number_of(self.convert_checked(Self::LOSSLESS))
    }
}

impl<M: Measure> GetOps for M {}

units_core::__into_floats!([Num] Unitless<Num>);

macro_rules! modules {
    ($($quantity:ident $unit:ident)+) => {
        modules!(f32: $($quantity $unit)+);
        modules!(f64: $($quantity $unit)+);
    };
    ($float:ident: $($quantity:ident $unit:ident)+) => {
        #[doc = concat!("The quantities in `", stringify!($float), "`.")]
        pub mod $float {
            pub use super::methods::*;

            $(#[doc = concat!("[`", stringify!($unit), "`](type@crate::", stringify!($unit), ").")]
            pub type $quantity = crate::$unit<::core::primitive::$float>;)+
        }
    };
}

each_alias!(modules);

/// The methods of the prelude, with none of its names.
#[doc(hidden)]
pub mod methods {
    pub use super::GetOps as _;
    #[cfg(feature = "nalgebra")]
    pub use crate::MatrixOps as _;
    #[cfg(feature = "uom")]
    pub use crate::UomOps as _;
    pub use crate::math::{
        CastOps as _, CheckedOps as _, InfinityOps as _, OrderOps as _, PowerOps as _, RatioOps as _, RoundingOps as _,
        SignOps as _, VectorOps as _, ZeroOps as _,
    };
    pub use crate::{
        AngleOps as _, ConvertsTo as _, DirectionOps as _, GainOps as _, Measure as _, PrintOps as _, RadianOps as _,
        SiOps as _, TimeOps as _, VectorRadianOps as _,
    };
}
