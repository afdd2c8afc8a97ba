//! Any measure in the SI's coherent units.

use units_core::__private::{Between, CoherentUnits, Form, Shape, refuse_loss};

use crate::__p;
use crate::prelude::*;

pub(crate) const SI: CoherentUnits = CoherentUnits {
    bases: &[<Kilogram>::SHAPE],
    special: &[
        <Steradian>::SHAPE,
        <Hertz>::SHAPE,
        <Newton>::SHAPE,
        <Pascal>::SHAPE,
        <Joule>::SHAPE,
        <Watt>::SHAPE,
        <Coulomb>::SHAPE,
        <Volt>::SHAPE,
        <Farad>::SHAPE,
        <Ohm>::SHAPE,
        <Siemens>::SHAPE,
        <Weber>::SHAPE,
        <Tesla>::SHAPE,
        <Henry>::SHAPE,
        <Lumen>::SHAPE,
        <Lux>::SHAPE,
        <Becquerel>::SHAPE,
        <Gray>::SHAPE,
        <Sievert>::SHAPE,
        <Katal>::SHAPE,
    ],
};

units_core::__formula! {
    /// The SI's coherent unit for the measure `A`. See [`SiOps::in_si`].
    InSi[][] marks (), where [];
    holds pub value;
    type WithNumber<N> = InSi<A::WithNumber<N>>;
    type Kind = A::Kind;
    type Form = <A::Form as Form>::CoherentForm<A::Kind>;
    type Origin = <A::Form as Form>::CoherentOrigin<A::Origin, A::Kind>;
    const SHAPE = &Shape::Coherent(&SI, A::SHAPE);
}

units_core::__formula_impls!([A: Measure] InSi<A>, []);
units_core::__meets_numbers!([A: Measure] InSi<A>);

/// The way to the SI's coherent units.
pub trait SiOps: Measure {
    /// The same amount in meters, kilograms, seconds and so on, by one multiplication. Its `value` is what uom's is.
    ///
    /// It prints with the SI's special name where exactly one fits, and otherwise in bases. A reading or a level
    /// becomes a measure from the true zero. A base outside the SI keeps its first unit.
    ///
    /// ```
    /// # use units_si::prelude::*;
    /// let ratio = Pascal(50_000.0) / Hectopascal(1000.0);
    /// assert_eq!(ratio.in_si().value, 0.5);
    /// assert_eq!((Kilonewton(2.0) / SquareCentimeter(4.0)).in_si().to_string(), "5000000 Pa");
    /// ```
    #[inline(always)]
    #[track_caller]
    #[must_use]
    fn in_si(self) -> InSi<Self> {
        let () = const { Self::SHAPE.refuse_point("a measure in SI units") };
        let () = const { refuse_loss::<Self::Number, ToSi<Self>>() };
        InSi::new(crate::Number::converted_by::<ToSi<Self>>(self.value_in_own_unit()))
    }
}

impl<M: Measure> SiOps for M {}

type ToSi<M> = __p::WithoutRole<Between<M, InSi<M>>>;
