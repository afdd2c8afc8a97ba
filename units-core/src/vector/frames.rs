//! A frame, as a mark on the plain vector. Every operation of a `Vector` keeps its plain vector's type, and so its frame.

use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Neg, Sub};

use num_traits::{Float, Num, Signed};

use super::Vector;
use super::axes::{Extends, Truncates};
use super::coordinates::{Array, Coordinates};
use crate::measure::Measure;
use crate::measure::math::ZeroOps;
use crate::number::route::Route;

/// The plain vector `V`, along the axes of `Frame`. It has the layout of `V`, and any type can name a frame.
///
/// ```
/// use units_si::geometry::{Framed, GeometryOps};
/// use units_si::{Vector, prelude::*};
///
/// struct Body;
///
/// let forward = Framed::<Body, _>::new([1.0, 0.0]);
/// let thrust: Vector<Newton, Framed<Body, [f64; 2]>> = Newton(6.0).along(forward);
/// assert_eq!(thrust, Newton(6.0).along([1.0, 0.0]).in_frame::<Body>());
/// ```
#[repr(transparent)]
pub struct Framed<Frame, V> {
    /// The plain vector.
    pub value: V,
    frame: PhantomData<fn() -> Frame>,
}

impl<Frame, V> Framed<Frame, V> {
    /// Says that a plain vector, such as a direction, is in this frame.
    #[inline(always)]
    #[must_use]
    pub const fn new(value: V) -> Self {
        Self { value, frame: PhantomData }
    }
}

/// It is a [`Framed`] vector.
#[diagnostic::on_unimplemented(message = "a vector of `{Self}` is in no frame", label = "`in_frame` gives it one")]
pub trait HasFrame: Coordinates {
    /// The vector inside.
    type Plain: Coordinates<Number = Self::Number>;

    #[doc(hidden)]
    fn __plain(self) -> Self::Plain;
}

#[diagnostic::do_not_recommend]
impl<Frame, V: Coordinates> HasFrame for Framed<Frame, V> {
    type Plain = V;

    #[inline(always)]
    fn __plain(self) -> V {
        self.value
    }
}

/// Each is the plain vector's own, which keeps its SIMD.
macro_rules! forwarded {
    ($($method:ident($($other:ident)? $(; $number:ident)?) where [$($bound:tt)*];)+) => {$(
        #[inline(always)]
        fn $method(self $(, $other: Self)? $(, $number: V::Number)?) -> Self where $($bound)* {
            Self::new(self.value.$method($($other.value)? $($number)?))
        }
    )+};
}

impl<Frame, V: Coordinates> Coordinates for Framed<Frame, V> {
    type Number = V::Number;
    type Array = V::Array;
    const __HAS_FRAME: bool = true;

    #[inline(always)]
    fn to_array(self) -> V::Array {
        self.value.to_array()
    }

    #[inline(always)]
    fn from_array(parts: V::Array) -> Self {
        Self::new(V::from_array(parts))
    }

    forwarded! {
        plus(other) where [V::Number: Add<Output = V::Number>];
        minus(other) where [V::Number: Sub<Output = V::Number>];
        negated() where [V::Number: Neg<Output = V::Number>];
        multiplied(; factor) where [V::Number: Mul<Output = V::Number>];
        divided(; divisor) where [V::Number: Div<Output = V::Number>];
        __crossed(other) where [V::Array: Array<Part: Num>];
        __least(other) where [V::Number: PartialOrd];
        __greatest(other) where [V::Number: PartialOrd];
        __direction() where [V::Number: Float];
        __sizes() where [V::Number: Signed];
    }

    #[inline(always)]
    fn dot_product(self, other: Self) -> V::Number
    where
        V::Number: Num,
    {
        self.value.dot_product(other.value)
    }

    #[inline(always)]
    fn magnitude(self) -> V::Number
    where
        V::Number: Float,
    {
        self.value.magnitude()
    }

    #[inline(always)]
    #[track_caller]
    fn __converted_by<R: Route>(self) -> Self {
        Self::new(self.value.__converted_by::<R>())
    }
}

impl<Frame, V: Extends> Extends for Framed<Frame, V> {
    type Longer = Framed<Frame, V::Longer>;
}

impl<Frame, V: Truncates> Truncates for Framed<Frame, V> {
    type Shorter = Framed<Frame, V::Shorter>;
}

impl<M: Measure, Frame, V: Copy> ZeroOps for Vector<M, Framed<Frame, V>>
where
    Vector<M, V>: ZeroOps,
{
    const ZERO: Self = Self::of(Framed::new(<Vector<M, V> as ZeroOps>::ZERO.value_in_own_unit()));
}

impl<Frame, V: Coordinates<Number: Neg<Output = V::Number>>> Neg for Framed<Frame, V> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        self.negated()
    }
}

// A derive would ask each of these of the frame too.
impl<Frame, V: Copy> Copy for Framed<Frame, V> {}

impl<Frame, V: Copy> Clone for Framed<Frame, V> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<Frame, V: Default> Default for Framed<Frame, V> {
    fn default() -> Self {
        Self::new(V::default())
    }
}

impl<Frame, V: PartialEq> PartialEq for Framed<Frame, V> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<Frame, V: Eq> Eq for Framed<Frame, V> {}

impl<Frame, V: Hash> Hash for Framed<Frame, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

impl<Frame, V: fmt::Debug> fmt::Debug for Framed<Frame, V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(formatter)
    }
}
