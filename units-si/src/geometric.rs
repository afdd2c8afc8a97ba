//! Geometric units, as pulsar timing uses them: with G and c absorbed, every quantity is a power of time.
//!
//! ```
//! use units_si::geometric::{geometrize, restore};
//! use units_si::prelude::*;
//!
//! let sun = geometrize(SolarMass(1.0));
//! assert_eq!(format!("{:.3}", sun.to::<Microsecond>()), "4.925 µs");
//! // A mass and a length are now both times, so this is half the Sun's Schwarzschild radius.
//! assert_eq!(format!("{:.3}", restore::<Kilometer>(sun)), "1.477 km");
//! ```

use core::marker::PhantomData;

use units_core::__private::num_traits::Float;
use units_core::__private::{
    Back, End, ExponentsOf, Factor, Integer, K0, K1, K2, Nil, Route, Scale, Shape, TimeKey, Unnamed, refuse_loss,
};

use crate::__p;
use crate::requirements::NotAReading;
use crate::{
    Angle, AstronomicalUnit, ConvertsTo, DispersionMeasure, Hertz, Kilogram, Measure, Megahertz, Meter, Number,
    ParsecPerCubicCentimeter, Radian, Second,
};

// The constants as exact sizes, so that each function here multiplies by one number, rounded once.

/// c = 299 792 458 m/s.
const LIGHT: &Shape = &Shape::Scaled(
    &Scale::from_primes(&[(2, 1), (7, 1), (73, 1), (293_339, 1)], 1),
    &Shape::Per(<Meter>::SHAPE, <Second>::SHAPE),
);

/// G = 6.674 30 × 10⁻¹¹ m³/(kg⋅s²), from CODATA 2022.
const GRAVITATION: &Shape = &Shape::Scaled(
    &Scale::from_primes(&[(2, -15), (5, -15), (31, 1), (2153, 1)], 1),
    &Shape::Product(&[(<Meter>::SHAPE, 3), (<Kilogram>::SHAPE, -1), (<Second>::SHAPE, -2)]),
);

/// The conventional 1/(2.41 × 10⁻⁴) MHz²⋅s⋅cm³/pc.
const DISPERSION: &Shape = &Shape::Scaled(
    &Scale::from_primes(&[(2, 6), (5, 6), (241, -1)], 1),
    &Shape::Product(&[(<Megahertz>::SHAPE, 2), (<Second>::SHAPE, 1), (<ParsecPerCubicCentimeter>::SHAPE, -1)]),
);

/// It is a measure of length, mass and time alone.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no geometric form",
    label = "expected a measure of length, mass and time alone"
)]
pub trait IsMechanical: Measure {}

#[diagnostic::do_not_recommend]
impl<M: NotAReading> IsMechanical for M where ExponentsOf<M>: Mechanical {}

/// Implemented for exponents. The keys are the slots of mass, length and time.
#[doc(hidden)]
pub trait Mechanical {}

impl Mechanical for Nil {}

macro_rules! mechanical_bases {
    ($($key:ident)+) => {$(
        impl<Symbol, Power: Integer, Rest: Mechanical> Mechanical for Factor<$key<End<Symbol>>, Power, Rest> {}
    )+};
}

mechanical_bases!(K0 K1 K2);

units_core::__formula! {
    /// The power of the second that `A` becomes: Lᵃ Mᵇ Tᶜ gives sᵃ⁺ᵇ⁺ᶜ.
    Geometric[][] marks (), where [];
    holds pub value;
    type WithNumber<N> = Geometric<A::WithNumber<N>>;
    type Kind = Unnamed<<<ExponentsOf<A> as __p::Exponents>::Sum as Integer>::Before<TimeKey, Nil>>;
    type Form = __p::Linear;
    type Origin = __p::Composed;
    const SHAPE = &Shape::Pow(<Second>::SHAPE, Absorb::<A>::POWER_OF_TIME);
}

units_core::__formula_impls!([A: Measure] Geometric<A>, []);

units_core::__meets_numbers!([A: Measure] Geometric<A>);

/// From `M`, times the powers of G and c that leave only time, to that power of the second.
struct Absorb<M>(PhantomData<M>);

impl<M: Measure> Absorb<M> {
    const MASS: i32 = M::SHAPE.power_of(<Kilogram>::SHAPE);
    const LENGTH: i32 = M::SHAPE.power_of(<Meter>::SHAPE);
    const POWER_OF_TIME: i32 = Self::MASS + Self::LENGTH + M::SHAPE.power_of(<Second>::SHAPE);
}

impl<M: Measure> Route for Absorb<M> {
    const FROM: &'static Shape =
        &Shape::Product(&[(M::Plain::SHAPE, 1), (GRAVITATION, Self::MASS), (LIGHT, -3 * Self::MASS - Self::LENGTH)]);
    const TO: &'static Shape = &Shape::Pow(<Second>::SHAPE, Self::POWER_OF_TIME);
}

/// The measure as a power of the second, by one multiplication.
#[inline]
pub fn geometrize<M: IsMechanical>(measure: M) -> Geometric<M> {
    let () = const { refuse_loss::<M::Number, Absorb<M>>() };
    Geometric::new(measure.value_in_own_unit().converted_by::<Absorb<M>>())
}

/// The way back: the measure of the unit `U` that `geometric` stands for. Any unit with its power of time will do.
#[inline]
pub fn restore<U: IsMechanical>(geometric: impl ConvertsTo<Geometric<U>>) -> U
where
    Geometric<U>: Measure<Number = U::Number>,
{
    let () = const { refuse_loss::<U::Number, Back<Absorb<U>>>() };
    U::from_number(geometric.convert().value.converted_by::<Back<Absorb<U>>>())
}

struct Disperse<M>(PhantomData<M>);

impl<M: Measure> Route for Disperse<M> {
    const FROM: &'static Shape = &Shape::Times(M::SHAPE, DISPERSION);
    const TO: &'static Shape = <Hertz>::SHAPE;
}

/// A dispersion measure times the conventional constant 1/(2.41 × 10⁻⁴) MHz²⋅s⋅cm³/pc. Divided by the square of the
/// observing frequency, it gives the delay.
#[inline]
pub fn dispersion<T: Number + Float, M: DispersionMeasure<T>>(measure: M) -> Hertz<T> {
    Hertz::new(measure.value_in_own_unit().converted_by::<Disperse<M>>())
}

struct Parallax<M>(PhantomData<M>);

impl<M: Measure> Route for Parallax<M> {
    const FROM: &'static Shape =
        &Shape::Product(&[(M::SHAPE, 1), (<Radian>::SHAPE, -1), (LIGHT, 1), (<AstronomicalUnit>::SHAPE, -1)]);
    const TO: &'static Shape = <Hertz>::SHAPE;
}

/// A parallax in radians times c/au: one over the light's time of travel.
#[inline]
pub fn parallax<T: Number + Float, M: Angle<T>>(angle: M) -> Hertz<T> {
    Hertz::new(angle.value_in_own_unit().converted_by::<Parallax<M>>())
}
