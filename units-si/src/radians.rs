//! Formulas that drop the radian, as textbooks write them.

use units_core::__private::{
    AngleKey, Any, AreEqual, Bool, Exponents, ExponentsOf, Kind, Only, Quotient, Shape, Turns, Unnamed,
};

use crate::__p;
use crate::{ConvertsTo, Coordinates, Hertz, Measure, Radian, Vector};

type Missing<A, U> = Only<Quotient<ExponentsOf<U>, ExponentsOf<A>>, AngleKey>;
/// It could be in hertz, and lacks a radian. That is all that generic code knows of its target, so it is asked first.
type IsShortOfTurns<A, U> =
    <AreEqual<ExponentsOf<U>, ExponentsOf<Hertz>> as Bool>::And<<<Missing<A, U> as Exponents>::IsEmpty as Bool>::Not>;

/// Hertz count turns, so dropping a radian there would be wrong by 2π.
type IsRefused<A, U> = <IsShortOfTurns<A, U> as Bool>::And<<<U as Measure>::Kind as Kind>::IsInCycles>;

units_core::__formula! {
    /// The formula `A`, times the power of the radian that it lacks to be a `U`.
    WithRadians[, U: Measure][, U] marks U, where [];
    holds number, not value;
    type WithNumber<N> = WithRadians<A::WithNumber<N>, U>;
    type Kind = <IsRefused<A, U> as Bool>::IfKind<Turns<ExponentsOf<A>>, Unnamed<<ExponentsOf<A> as Exponents>::Times<Missing<A, U>>>>;
    type Form = __p::Linear;
    type Origin = __p::Composed;
    const SHAPE = &Shape::Times(A::SHAPE, &Shape::Root(&Shape::Pow(<Radian>::SHAPE, missing_sixths::<A, U>()), 6));
}

units_core::__formula! {
    /// The formula `A`, over its power of the radian.
    WithoutRadians[][] marks (), where [];
    holds number, not value;
    type WithNumber<N> = WithoutRadians<A::WithNumber<N>>;
    type Kind = Unnamed<Quotient<ExponentsOf<A>, Only<ExponentsOf<A>, AngleKey>>>;
    type Form = __p::Linear;
    type Origin = __p::Composed;
    const SHAPE = match A::SHAPE.sixths_of(<Radian>::SHAPE) {
        0 => Stripped::<A>::SHAPE,
        _ => &Shape::WithoutRadians(Stripped::<A>::SHAPE),
    };
}

units_core::__formula_impls!([A: Measure] WithoutRadians<A>, []);
units_core::__meets_numbers!([A: Measure] WithoutRadians<A>);

struct Stripped<A>(A);

impl<A: Measure> Stripped<A> {
    const SHAPE: &'static Shape =
        &Shape::Per(A::SHAPE, &Shape::Root(&Shape::Pow(<Radian>::SHAPE, A::SHAPE.sixths_of(<Radian>::SHAPE)), 6));
}

const fn missing_sixths<A: Measure, U: Measure>() -> i32 {
    U::SHAPE.sixths_of(<Radian>::SHAPE) - A::SHAPE.sixths_of(<Radian>::SHAPE)
}

/// `sixths` is the power of the radian that is to be supplied or dropped.
#[track_caller]
const fn refuse_guess<A: Measure>(sixths: i32) {
    if sixths != 0 {
        A::SHAPE.refuse_hidden_turns();
    }
}

/// It is a product, a quotient, a power or a root.
#[diagnostic::on_unimplemented(
    message = "only a product or a quotient can be short of a radian, not `{Self}`",
    label = "a named unit says what it counts",
    note = "for a frequency as an angular velocity, multiply it by `Revolution(1.0)`"
)]
pub trait IsFormula: Measure {}

#[diagnostic::do_not_recommend]
impl<M: Measure<Kind: Kind<Name = Any>>> IsFormula for M {}

/// The conversion for v = ωr, τ = Fr and their like.
#[rustfmt::skip] // Errors quote the bounds, so the signature stays on one line.
pub trait RadianOps: Measure {
    /// Converts a formula as [`to`](Measure::to) does, and supplies whatever power of the radian it lacks.
    ///
    /// It refuses where turns could be meant: for hertz, and for a formula that holds a frequency or is made only of
    /// times, ratios and angles. There, multiply or divide by `Revolution(1.0)` or `Radian(1.0)`.
    ///
    /// ```
    /// # use units_si::prelude::*;
    /// let rim: MeterPerSecond = (RadianPerSecond(10.0) * Meter(0.3)).to_with_radians();
    /// assert_eq!(rim.value, 3.0);
    /// ```
    #[inline(always)]
    #[track_caller]
    #[must_use]
    fn to_with_radians<U: Measure>(self) -> U where Self: IsFormula, WithRadians<Self, U>: ConvertsTo<U> {
        const { refuse_guess::<Self>(missing_sixths::<Self, U>()) };
        WithRadians::<Self, U>::new(self.value_in_own_unit()).convert_checked(WithRadians::<Self, U>::LOSSLESS)
    }

    /// The formula without its radians, for the middle of a longer one. Degrees and revolutions count as so many.
    ///
    /// `cargo build` refuses it where it refuses [`to_with_radians`](Self::to_with_radians). Nor does the result become
    /// hertz, even after further products, since that could be wrong by 2π.
    ///
    /// ```
    /// # use units_si::prelude::*;
    /// let wheel = MeterPerSecond(2.0) - (RadianPerSecond(4.0) * Meter(0.25)).without_radians();
    /// assert_eq!(wheel.value, 1.0);
    /// ```
    #[inline(always)]
    #[must_use]
    fn without_radians(self) -> WithoutRadians<Self> where Self: IsFormula {
        const { refuse_guess::<Self>(Self::SHAPE.sixths_of(<Radian>::SHAPE)) };
        WithoutRadians::new(self.value_in_own_unit())
    }
}

impl<M: Measure> RadianOps for M {}

/// [`to_with_radians`](RadianOps::to_with_radians) for a [`Vector`], as τ = r × F needs.
#[rustfmt::skip]
pub trait VectorRadianOps<M: Measure<Number = V::Number>, V: Coordinates>: Into<Vector<M, V>> {
    /// Converts as [`Vector::to`] does, and supplies whatever power of the radian the formula lacks.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    fn to_with_radians<U: Measure>(self) -> Vector<U, V> where M: IsFormula, WithRadians<M, U>: ConvertsTo<U, Number = V::Number> {
        const { refuse_guess::<M>(missing_sixths::<M, U>()) };
        Vector::<WithRadians<M, U>, V>::new(self.into().value_in_own_unit()).to()
    }
}

impl<M: Measure<Number = V::Number>, V: Coordinates> VectorRadianOps<M, V> for Vector<M, V> {}
