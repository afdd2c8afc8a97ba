//! nalgebra's vectors in a `Vector`, and its rotations in a `Rotation`.

use nalgebra::{RealField, SMatrix, SVector, Scalar, UnitComplex, UnitQuaternion};
use num_traits::Float;

use crate::number::Number;
use crate::vector::axes::neighbours;
use crate::vector::coordinates::Coordinates;
use crate::vector::rotation::{MOST_DRIFT, Rotates, Rotor};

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
    ($([$($generics:tt)*] $rotor:ty, $axes:tt, $inverse:expr, $normalized:expr;)+) => {$(
        impl<T: RealField + Copy, $($generics)*> Rotor for $rotor {
            #[inline]
            fn undone(self) -> Self {
                $inverse(&self)
            }

            #[inline(always)]
            fn after(self, first: Self) -> Self {
                self * first
            }

            #[inline]
            fn normalized(self) -> Self {
                $normalized(self)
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
    [] UnitComplex<T>, 2, Self::inverse, |turn: Self| Self::from_complex(turn.into_inner());
    [] UnitQuaternion<T>, 3, Self::inverse, |turn: Self| Self::from_quaternion(turn.into_inner());
    [const N: usize] nalgebra::Rotation<T, N>, N, Self::inverse, |turn: Self| Self::from_matrix_unchecked(without_drift(turn.into_inner()));
    [const N: usize] SMatrix<T, N, N>, N, inverse_or_nan, without_drift;
}

/// Nothing says that a plain matrix is orthogonal, so its transpose will not do.
fn inverse_or_nan<T: RealField + Copy, const N: usize>(matrix: &SMatrix<T, N, N>) -> SMatrix<T, N, N> {
    matrix.try_inverse().unwrap_or_else(|| SMatrix::repeat(nalgebra::convert(f64::NAN)))
}

fn without_drift<T: RealField + Copy, const N: usize>(matrix: SMatrix<T, N, N>) -> SMatrix<T, N, N> {
    let excess = matrix.transpose() * matrix - SMatrix::identity();
    let is_orthogonal = excess.iter().all(|entry| entry.abs() <= nalgebra::convert(MOST_DRIFT));
    if is_orthogonal { matrix - matrix * excess * nalgebra::convert::<f64, T>(0.5) } else { matrix }
}
