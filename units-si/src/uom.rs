//! To and from the quantities of uom 0.38.

use core::marker::PhantomData;

use ::uom::si::{Dimension, Quantity, SI, Units, marker};
use ::uom::typenum as n;
use units_core::__private::{Delta, FromZero, LinearOrigin};

use crate::__p;
use crate::{Ampere, Byte, Candela, ConvertsTo, Kelvin, Kilogram, Measure, Meter, Mole, Number, Pow, Radian, Second};
use crate::{Steradian, Times, Unitless};

/// Measures as uom's quantities, with the feature `uom`.
///
/// uom has no base for the angle, so its kinds stand in: its `Torque` is a [`NewtonMeter`](type@crate::NewtonMeter) and its
/// `Energy` is not. Likewise its `ThermodynamicTemperature` is a temperature, and its `TemperatureInterval` a difference.
///
/// ```
/// # use units_si::prelude::*;
/// use uom::si::{f64::Length, length::kilometer};
///
/// let far = Meter::from_uom(Length::new::<kilometer>(1.5));
/// let back: Length = (far * 2.0).to_uom();
/// assert_eq!(back.get::<kilometer>(), 3.0);
/// ```
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait UomOps: Measure {
    /// The same amount as uom's `quantity`.
    #[inline(always)]
    #[must_use]
    fn from_uom<Q: UomQuantity>(quantity: Q) -> Self where Q::Measure: ConvertsTo<Self> { quantity.into_measure().convert() }

    /// The same amount as uom's quantity `Q`.
    #[inline(always)]
    #[must_use]
    fn to_uom<Q: UomQuantity>(self) -> Q where Self: ConvertsTo<Q::Measure> { Q::from_measure(self.convert()) }
}

impl<M: Measure> UomOps for M {}

/// A quantity of uom's, in its SI base units.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity of uom's SI",
    label = "expected one such as `uom::si::f64::Length`, from uom 0.38"
)]
pub trait UomQuantity {
    /// The formula with the same value.
    type Measure: Measure;
    #[doc(hidden)]
    fn into_measure(self) -> Self::Measure;
    #[doc(hidden)]
    fn from_measure(measure: Self::Measure) -> Self;
}

type Part<E, U> = <E as Exponent>::Of<U>;
type Mechanics<D, V> = Times<
    Times<Part<<D as Dimension>::M, Kilogram<V>>, Part<<D as Dimension>::L, Meter<V>>>,
    Part<<D as Dimension>::T, Second<V>>,
>;
type Others<D, V> = Times<
    Times<Part<<D as Dimension>::I, Ampere<V>>, Part<<D as Dimension>::Th, Kelvin<V>>>,
    Times<Part<<D as Dimension>::N, Mole<V>>, Part<<D as Dimension>::J, Candela<V>>>,
>;
type Implied<D, V> = <<D as Dimension>::Kind as UomKind>::Implied<<D as Dimension>::M, V>;

#[diagnostic::do_not_recommend]
impl<D, V> UomQuantity for Quantity<D, SI<V>, V>
where
    D: Dimension<L: Exponent, M: Exponent, T: Exponent, I: Exponent, Th: Exponent, N: Exponent, J: Exponent> + ?Sized,
    D::Kind: UomKind,
    V: Number + ::uom::num::Num + ::uom::Conversion<V>,
    SI<V>: Units<V>,
{
    type Measure = Uom<Times<Times<Mechanics<D, V>, Others<D, V>>, Implied<D, V>>, <D::Kind as UomKind>::Origin>;

    #[inline(always)]
    fn into_measure(self) -> Self::Measure {
        Uom::new(self.value)
    }

    #[inline(always)]
    fn from_measure(measure: Self::Measure) -> Self {
        Self { dimension: PhantomData, units: PhantomData, value: measure.value_in_own_unit() }
    }
}

units_core::__formula! {
    /// The formula `A` as uom holds it: as a temperature or as a difference, which `O` says.
    Uom[, O: LinearOrigin][, O] marks O, where [];
    holds number, not value;
    type WithNumber<N> = Uom<A::WithNumber<N>, O>;
    type Kind = A::Kind;
    type Form = O::Form;
    type Origin = O;
    const SHAPE = A::SHAPE;
}

/// One of uom's exponents.
pub trait Exponent {
    type Of<U: Measure>: Measure<Number = U::Number>;
    /// With an angle in its kind: a torque or an angular momentum is per radian, and the rest are in radians.
    type AngleWithThisMass<V: Number>: Measure<Number = V>;
}

macro_rules! exponents {
    ($($name:ident $power:literal)+) => {$(
        impl Exponent for n::$name {
            type Of<U: Measure> = Pow<U, $power>;
            type AngleWithThisMass<V: Number> = Pow<Radian<V>, { if $power == 0 { 1 } else { -1 } }>;
        }
    )+};
}

exponents!(Z0 0 P1 1 P2 2 P3 3 P4 4 P5 5 P6 6 P7 7 P8 8 P9 9 P10 10 P11 11 P12 12);
exponents!(N1 -1 N2 -2 N3 -3 N4 -4 N5 -5 N6 -6 N7 -7 N8 -8 N9 -9 N10 -10 N11 -11 N12 -12);

/// One of uom's kinds, and the base that it stands in for.
pub trait UomKind {
    type Implied<Mass: Exponent, V: Number>: Measure<Number = V>;
    type Origin: LinearOrigin;
}

macro_rules! kinds {
    ($($kind:path => $implied:ty, $origin:ty;)+) => {$(
        impl UomKind for dyn $kind {
            type Implied<Mass: Exponent, V: Number> = $implied;
            type Origin = $origin;
        }
    )+};
}

kinds! {
    ::uom::Kind => Unitless<V>, Delta;
    marker::AngleKind => Mass::AngleWithThisMass<V>, Delta;
    marker::ConstituentConcentrationKind => Unitless<V>, Delta;
    marker::IlluminanceKind => Steradian<V>, Delta;
    marker::InformationKind => Byte<V>, Delta;
    marker::KinematicViscosityKind => Unitless<V>, Delta;
    marker::SolidAngleKind => Steradian<V>, Delta;
    marker::SurfaceTensionKind => Unitless<V>, Delta;
    marker::TemperatureKind => Unitless<V>, FromZero;
}
