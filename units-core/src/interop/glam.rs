//! glam's vectors in a `Vector`, for two of its versions. The arithmetic is glam's own, and so keeps its SIMD.

use core::ops::Mul;

use crate::data::conversion::stepped;
use crate::measure::math::ZeroOps;
use crate::measure::wording::requirements::NotAReading;
use crate::number::Number;
use crate::number::route::{Route, steps};
use crate::vector::Vector;
use crate::vector::axes::{Extends, Truncates, neighbours};
use crate::vector::coordinates::{Coordinates, mapped};
use crate::vector::rotation::{MOST_DRIFT, Rotates, Rotor};

macro_rules! forwarded {
    ($($method:ident($($argument:ident: $type:ty)?) -> $result:ty = $function:expr;)+) => {$(
        #[inline(always)]
        fn $method(self $(, $argument: $type)?) -> $result {
            $function(self $(, $argument)?)
        }
    )+};
}

/// Each turns the vectors that follow it, and arrays by way of the first.
macro_rules! rotors {
    ($glam:ident: $($sort:ident $rotor:ident turns $array:ty as $first:ident $(, $vector:ident)*;)+) => {$(
        impl Rotor for $glam::$rotor {
            #[inline(always)]
            fn undone(self) -> Self {
                self.inverse()
            }

            #[inline(always)]
            fn after(self, first: Self) -> Self {
                self * first
            }

            #[inline]
            fn normalized(self) -> Self {
                rotors!(@$sort self)
            }
        }

        rotors!(@ $glam::$rotor, $array, $glam::$first);
        rotors!(@ $glam::$rotor, $glam::$first, $glam::$first);
        $(rotors!(@ $glam::$rotor, $glam::$vector, $glam::$vector);)*
    )+};
    (@quaternion $rotor:ident) => {
        Self::from_array($rotor.to_array().__direction())
    };
    (@matrix $rotor:ident) => {{
        let excess = $rotor.transpose() * $rotor - Self::IDENTITY;
        if excess.abs_diff_eq(Self::ZERO, MOST_DRIFT as _) { $rotor - $rotor * excess * 0.5 } else { $rotor }
    }};
    (@ $rotor:ty, $vector:ty, $own:ty) => {
        impl Rotates<$vector> for $rotor {
            #[inline(always)]
            fn turned(self, vector: $vector) -> $vector {
                (self * <$own>::from(vector)).into()
            }
        }
    };
}

macro_rules! vectors {
    ($glam:ident) => {
        vectors!($glam::Vec2: f32, 2, single, suits_f32);
        vectors!($glam::Vec3: f32, 3, single, suits_f32, cross, Quat);
        vectors!($glam::Vec3A: f32, 3, single, suits_f32, cross, Quat);
        vectors!($glam::DVec2: f64, 2, double, suits_f64);
        vectors!($glam::DVec3: f64, 3, double, suits_f64, cross, DQuat);
        vectors!($glam::Vec4: f32, 4, single, suits_f32);
        vectors!($glam::DVec4: f64, 4, double, suits_f64);
        neighbours! {
            [] $glam::Vec2 => $glam::Vec3;
            [] $glam::Vec3 => $glam::Vec4;
            [] $glam::DVec2 => $glam::DVec3;
            [] $glam::DVec3 => $glam::DVec4;
        }

        impl Extends for $glam::Vec3A {
            type Longer = $glam::Vec4;
        }

        impl Truncates for $glam::Vec3A {
            type Shorter = $glam::Vec2;
        }

        rotors! { $glam:
            matrix Mat2 turns [f32; 2] as Vec2;
            matrix Mat3 turns [f32; 3] as Vec3, Vec3A;
            matrix Mat3A turns [f32; 3] as Vec3, Vec3A;
            quaternion Quat turns [f32; 3] as Vec3, Vec3A;
            matrix DMat2 turns [f64; 2] as DVec2;
            matrix DMat3 turns [f64; 3] as DVec3;
            quaternion DQuat turns [f64; 3] as DVec3;
        }
    };
    ($glam:ident::$vector:ident: $float:ty, $length:literal, $format:ident, $suits:ident $(, $cross:ident, $rotation:ident)?) => {
        impl Coordinates for $glam::$vector {
            type Number = $float;
            type Array = [$float; $length];

            forwarded! {
                to_array() -> Self::Array = Into::into;
                plus(other: Self) -> Self = core::ops::Add::add;
                minus(other: Self) -> Self = core::ops::Sub::sub;
                negated() -> Self = core::ops::Neg::neg;
                multiplied(factor: $float) -> Self = Mul::mul;
                divided(divisor: $float) -> Self = core::ops::Div::div;
                dot_product(other: Self) -> $float = Self::dot;
                __least(other: Self) -> Self = Self::min;
                __greatest(other: Self) -> Self = Self::max;
                __sizes() -> Self = Self::abs;
                $(__crossed(other: Self) -> Self = Self::$cross;)?
            }

            #[inline(always)]
            fn from_array(parts: Self::Array) -> Self {
                parts.into()
            }

            #[inline(always)]
            fn __converted_by<R: Route>(self) -> Self {
                if R::IS_IDENTITY {
                    self
                } else if const { !R::CONVERSION.$suits() } {
                    mapped(self, Number::converted_by::<R>)
                } else {
                    stepped!(@constant self, steps::<R>(), $format)
                }
            }
        }

        impl<M: NotAReading<Number = $float>> ZeroOps for Vector<M, $glam::$vector> {
            const ZERO: Self = Self::of($glam::$vector::ZERO);
        }

        $(impl<M: NotAReading> Mul<Vector<M, $glam::$vector>> for $glam::$rotation {
            type Output = Vector<M, $glam::$vector>;

            #[inline(always)]
            fn mul(self, vector: Self::Output) -> Self::Output {
                Vector::of(self * vector.value_in_own_unit())
            }
        })?
    };
}

#[cfg(feature = "glam")]
vectors!(glam);
#[cfg(feature = "glam-033")]
vectors!(glam_033);
