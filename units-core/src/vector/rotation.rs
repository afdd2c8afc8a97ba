//! Rotations from one frame to another.

use core::fmt;
use core::marker::PhantomData;
use core::ops::Mul;

use super::Vector;
use super::conditions::IsTheFrame;
use super::frames::Framed;
use crate::measure::wording::requirements::NotAReading;

/// A plain rotation, which a [`Rotation`] gives its two frames. The quaternions and matrices of glam and nalgebra have it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a rotation",
    label = "expected a quaternion or a square matrix, with the feature `glam` or `nalgebra`"
)]
pub trait Rotor: Copy {
    /// The rotation that undoes it.
    #[must_use]
    fn undone(self) -> Self;

    /// The rotation that `first` and then this one make together.
    #[must_use]
    fn after(self, first: Self) -> Self;

    /// The same rotation, without the stretch that rounding or its maker has left in it.
    #[must_use]
    fn normalized(self) -> Self {
        self
    }
}

/// A matrix that is this near to orthogonal is meant to be, and one step of Newton's method takes it back there.
#[cfg(any(feature = "glam", feature = "glam-033", feature = "nalgebra"))]
pub(crate) const MOST_DRIFT: f64 = 1e-3;

/// A plain rotation that turns the plain vector `V`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not turn a `{V}`",
    label = "the two need one type of number and as many axes"
)]
pub trait Rotates<V>: Rotor {
    /// The turned vector.
    #[must_use]
    fn turned(self, vector: V) -> V;
}

/// The quaternion or matrix `R`, which takes a vector in the frame `From` and gives it in the frame `To`.
///
/// Products read from right to left, as those of matrices do, and their frames must chain.
///
/// ```
/// use glam::{DQuat, DVec3};
/// use units_si::geometry::{GeometryOps, Rotation};
/// use units_si::prelude::*;
///
/// struct Camera;
/// struct Body;
/// struct World;
///
/// let mount = Rotation::<Camera, Body, _>::new(DQuat::from_rotation_z(0.5));
/// let attitude = Rotation::<Body, World, _>::new(DQuat::from_rotation_z(-0.5));
/// let view: Rotation<Camera, World, _> = attitude * mount;
///
/// let target = Meter(10.0).along(DVec3::X).in_frame::<Camera>();
/// assert!((view * target).x().approx_eq(Meter(10.0)));
/// ```
#[repr(transparent)]
pub struct Rotation<From, To, R> {
    /// The plain rotation.
    pub value: R,
    frames: PhantomData<fn(From) -> To>,
}

impl<From, To, R: Rotor> Rotation<From, To, R> {
    /// Says between which frames a plain rotation leads. A quaternion may have any length.
    #[inline(always)]
    #[must_use]
    pub fn new(value: R) -> Self {
        Self { value: value.normalized(), frames: PhantomData }
    }

    /// The way back. A matrix that is singular, and so no rotation, gives one that is not finite.
    #[inline(always)]
    #[must_use]
    pub fn inverse(self) -> Rotation<To, From, R> {
        Rotation { value: self.value.undone(), frames: PhantomData }
    }
}

impl<From, To, R: Rotates<V>, Frame: IsTheFrame<From>, V> Mul<Framed<Frame, V>> for Rotation<From, To, R> {
    type Output = Framed<To, V>;

    #[inline(always)]
    fn mul(self, direction: Framed<Frame, V>) -> Framed<To, V> {
        Framed::new(self.value.turned(direction.value))
    }
}

impl<From, To, R: Rotates<V>, M: NotAReading, Frame: IsTheFrame<From>, V: Copy> Mul<Vector<M, Framed<Frame, V>>>
    for Rotation<From, To, R>
{
    type Output = Vector<M, Framed<To, V>>;

    #[inline(always)]
    fn mul(self, vector: Vector<M, Framed<Frame, V>>) -> Self::Output {
        Vector::of(self * vector.value_in_own_unit())
    }
}

impl<From, To, R: Rotor, Start, Frame: IsTheFrame<From>> Mul<Rotation<Start, Frame, R>> for Rotation<From, To, R> {
    type Output = Rotation<Start, To, R>;

    #[inline(always)]
    fn mul(self, first: Rotation<Start, Frame, R>) -> Self::Output {
        Rotation::new(self.value.after(first.value))
    }
}

// A derive would ask each of these of the frames too.
impl<From, To, R: Copy> Copy for Rotation<From, To, R> {}

impl<From, To, R: Copy> Clone for Rotation<From, To, R> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<From, To, R: PartialEq> PartialEq for Rotation<From, To, R> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<From, To, R: fmt::Debug> fmt::Debug for Rotation<From, To, R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Rotation").field(&self.value).finish()
    }
}
