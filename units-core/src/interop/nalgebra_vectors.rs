//! nalgebra's vectors in a `Vector`, and its rotations in a `Rotation`.

use nalgebra::{RealField, SMatrix, SVector, Scalar, UnitComplex, UnitQuaternion};
use num_traits::Float;

use crate::number::Number;
use crate::types::vector::axes::neighbours;
use crate::types::vector::coordinates::Coordinates;
use crate::types::vector::rotation::{Rotates, Rotor};

impl<T: Number + Float + Scalar, const N: usize> Coordinates for SVector<T, N> {
    type Number = T;
    type Array = [T; N];

    #[inline(always)]
    fn to_array(self) -> [T; N] {
        self.into()
    }

    #[inline(always)]
    fn from_array(parts: [T; N]) -> Self {
        parts.into()
    }
}

neighbours! {
    [T: Number + Float + Scalar] SVector<T, 2> => SVector<T, 3>;
    [T: Number + Float + Scalar] SVector<T, 3> => SVector<T, 4>;
}

macro_rules! rotors {
    ($([$($generics:tt)*] $rotor:ty, $axes:tt, $inverse:expr;)+) => {$(
        impl<T: RealField + Copy, $($generics)*> Rotor for $rotor {
            #[inline]
            fn undone(self) -> Self {
                $inverse(&self)
            }

            #[inline(always)]
            fn after(self, first: Self) -> Self {
                self * first
            }
        }

        impl<T: RealField + Copy, $($generics)*> Rotates<SVector<T, $axes>> for $rotor {
            #[inline(always)]
            fn turned(self, vector: SVector<T, $axes>) -> SVector<T, $axes> {
                self * vector
            }
        }

        impl<T: RealField + Copy, $($generics)*> Rotates<[T; $axes]> for $rotor {
            #[inline(always)]
            fn turned(self, vector: [T; $axes]) -> [T; $axes] {
                (self * SVector::from(vector)).into()
            }
        }
    )+};
}

rotors! {
    [] UnitComplex<T>, 2, Self::inverse;
    [] UnitQuaternion<T>, 3, Self::inverse;
    [const N: usize] nalgebra::Rotation<T, N>, N, Self::inverse;
    [const N: usize] SMatrix<T, N, N>, N, inverse_or_nan;
}

/// Nothing says that a plain matrix is orthogonal, so its transpose will not do.
fn inverse_or_nan<T: RealField + Copy, const N: usize>(matrix: &SMatrix<T, N, N>) -> SMatrix<T, N, N> {
    matrix.try_inverse().unwrap_or_else(|| SMatrix::repeat(nalgebra::convert(f64::NAN)))
}
