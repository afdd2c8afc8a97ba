//! The measures that products, quotients, powers and roots give.
//!
//! A formula keeps its shape in its type and scales nothing, so an error reads like the code that caused it.

#![allow(unsafe_code, reason = "each formula is an `Operand`, and is transparent over its number")]

use crate::data::Shape;
use crate::data::message::Message;
use crate::measure::Measure;
use crate::measure::routes::Between;
use crate::measure::typelevel::factors::{Divisible, Exponents};
use crate::measure::typelevel::integer::{Constant, IntegerOf, Tabulated};
use crate::measure::typelevel::kind::{ExponentsOf, Unnamed};
use crate::number::route::refuse_loss;

/// What `__formula!` names.
pub(crate) mod __p {
    pub(crate) use core::prelude::v1::{Clone, Copy};

    pub(crate) use crate::data::Shape;
    pub(crate) use crate::measure::ops::{Operand, OperandShaped, WithUnit};
    pub(crate) use crate::measure::quantity::{NumberParameter, Parameter};
    pub(crate) use crate::measure::typelevel::form::{Form, Linear};
    pub(crate) use crate::measure::typelevel::key::{End, Keyed};
    pub(crate) use crate::measure::typelevel::origin::{Composed, Delta};
}

crate::__formula! {
    /// The product of two measures.
    ///
    /// ```
    /// # use units_si::prelude::*;
    /// let work: Times<Kilowatt, Hour> = Kilowatt(2.0) * Hour(3.0);
    /// assert_eq!(work.to_string(), "6 kW⋅h");
    /// assert_eq!(work.to::<Megajoule>().value, 21.6);
    /// ```
    Times[, B: Measure][, B] marks B, where [];
    holds number, not value;
    type WithNumber<N> = Times<A::WithNumber<N>, B::WithNumber<N>>;
    type Kind = Unnamed<<ExponentsOf<A> as Exponents>::Times<ExponentsOf<B>>>;
    type Form = __p::Linear;
    type Origin = __p::Composed;
    const SHAPE = &Shape::Times(A::SHAPE, B::SHAPE);
}

crate::__formula! {
    /// The quotient of two measures.
    ///
    /// ```
    /// # use units_si::prelude::*;
    /// const FLOW: Per<Liter, Day> = Per::new(150.0);
    /// assert_eq!(FLOW * Week(1.0), Liter(1050.0));
    /// ```
    Per[, B: Measure][, B] marks B, where [];
    holds number, not value;
    type WithNumber<N> = Per<A::WithNumber<N>, B::WithNumber<N>>;
    type Kind = Unnamed<<ExponentsOf<A> as Exponents>::Times<<ExponentsOf<B> as Exponents>::Inverse>>;
    type Form = __p::Linear;
    type Origin = __p::Composed;
    const SHAPE = &Shape::Per(A::SHAPE, B::SHAPE);
}

crate::__formula! {
    /// A measure to a whole power. A number divided by a measure is a `Pow<_, -1>`.
    Pow[, const P: i32][, P] marks (), where [Constant<P>: Tabulated];
    holds number, not value;
    type WithNumber<N> = Pow<A::WithNumber<N>, P>;
    type Kind = Unnamed<<ExponentsOf<A> as Exponents>::Power<IntegerOf<P>>>;
    type Form = __p::Linear;
    type Origin = __p::Composed;
    const SHAPE = &Shape::Pow(A::SHAPE, P);
}

crate::__formula! {
    /// A root of a measure. Its scale stays exact, even where it is irrational.
    Root[, const D: i32][, D] marks (), where [Constant<D>: Tabulated, ExponentsOf<A>: Divisible<IntegerOf<D>>];
    holds number, not value;
    type WithNumber<N> = Root<A::WithNumber<N>, D>;
    type Kind = Unnamed<<ExponentsOf<A> as Divisible<IntegerOf<D>>>::Quotient>;
    type Form = __p::Linear;
    type Origin = __p::Composed;
    const SHAPE = &Shape::Root(A::SHAPE, D as u32);
}

crate::__formula! {
    /// The largest unit that divides both `A` and `B`. See [`Measure::common`].
    Common[, B: Measure][, B] marks B, where [];
    holds number, not value;
    type WithNumber<N> = Common<A::WithNumber<N>, B::WithNumber<N>>;
    type Kind = A::Kind;
    type Form = A::Form;
    type Origin = A::Origin;
    const SHAPE = &Shape::Common(A::SHAPE, B::SHAPE);
}

crate::__formula! {
    /// The difference of two `A`, where that is a temperature from the true zero and has no named difference.
    ///
    /// ```
    /// # use units_si::{DeltaOf, prelude::*};
    /// let rise: DeltaOf<Millikelvin> = Millikelvin(30.0) - Millikelvin(25.0);
    /// assert_eq!((rise.to_string(), rise), ("5 ΔmK".into(), DeltaOf::new(5.0)));
    /// ```
    DeltaOf[][] marks (), where [];
    holds pub value;
    type WithNumber<N> = DeltaOf<A::WithNumber<N>>;
    type Kind = A::Kind;
    type Form = __p::Linear;
    type Origin = __p::Delta;
    const SHAPE = &Shape::Difference(A::SHAPE);
}

impl<A: Measure, B: Measure> Common<A, B> {
    pub(crate) const LOSSLESS: () = Self::refuse_loss();

    #[track_caller]
    const fn refuse_loss() {
        if A::SHAPE.parts_in_common_with(B::SHAPE).is_none() {
            let message = Message::new("no unit divides both ").shape(A::SHAPE).text(" and ").shape(B::SHAPE);
            message.text(", as their ratio is irrational; use `round_to` or `cast`").refuse();
        }
        refuse_loss::<A::Number, Between<A, Self>>();
        refuse_loss::<A::Number, Between<B, Self>>();
    }
}
