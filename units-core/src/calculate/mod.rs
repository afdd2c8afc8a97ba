//! What `calculate!` expands to: one call for each operand and each operator.

pub(crate) mod any_width;
mod exact;
mod floats;
pub(crate) mod plan;
mod size;
pub(crate) mod stand_ins;
pub(crate) mod terms;

use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Sub};

use self::exact::Exact;
use self::floats::Floats;
use self::plan::{Given, Gives, Literal, Plan, Power, Product, Routes, Sides, Sum, Widths};
use self::stand_ins::{Seen, StandsFor, refuse_other_quantity, standing_in};
use self::terms::{NumberOf, Plain, Raised, Rooted, Step, TakesRoots, Term};
use crate::data::message::Message;
use crate::exact::Rounding;
use crate::measure::Measure;
use crate::measure::bits;
use crate::measure::converts_to::ConvertsTo;
use crate::measure::math::whole_root;
use crate::measure::ops::{BareNumber, HeldBy};
use crate::measure::range::guard::primitive;
use crate::measure::range::round::refuse_circle;
use crate::measure::routes::Between;
use crate::measure::wording::requirements::{Calculable, Holding, IsRatio};
use crate::number::origins::float_gap;
use crate::number::primitive::Layout;
use crate::number::route::Route;
use crate::number::wholes::whole_after;
use crate::number::{ConversionError, Primitive};

/// A formula in the unit `M`, as `calculate!` gives it. One of its methods says in which unit you want it, and how
/// to round.
///
/// With integers, the others panic where [`try_to`](Self::try_to) gives an error, in every profile. In a
/// `const`, that is a compile error.
#[must_use = "a calculation needs `to`, `round_to` or one of their kin"]
pub struct Calculation<M, P> {
    // The type of number says which of the two is used.
    exact: Exact,
    float: f64,
    steps: PhantomData<fn() -> (M, P)>,
}

impl<M, P> Copy for Calculation<M, P> {}

impl<M, P> Clone for Calculation<M, P> {
    fn clone(&self) -> Self {
        *self
    }
}

const fn is_float<N: Primitive>() -> bool {
    matches!(N::LAYOUT, Layout::Float)
}

/// The operand as its stand-in, which `choose` names.
#[inline(always)]
pub const fn operand<X, S: StandsFor<X>>(operand: X, choose: fn(Seen<X>) -> PhantomData<S>) -> S {
    let _ = choose;
    standing_in(operand)
}

#[inline(always)]
pub const fn of<X: Step>(operand: X) -> Calculation<X::Term, Given<X::__Raw>> {
    const { refuse_circle::<X::__Held>() };
    let number = bits::number_of(&operand);
    if const { is_float::<X::__Raw>() } {
        Calculation::of_float(bits::widened(number))
    } else {
        let (negative, magnitude) = bits::parts(number);
        Calculation::of_exact(Exact::whole(negative, magnitude))
    }
}

/// The fraction `ABOVE / BELOW`, with the bits of the nearest `f64` and `f32`.
#[inline(always)]
pub const fn literal<N, const ABOVE: u128, const BELOW: u128>(
    _: Literal<ABOVE, BELOW>,
    double: u64,
    single: u32,
) -> Calculation<Plain<N>, Literal<ABOVE, BELOW>> {
    let float = if size_of::<N>() == 4 { f32::from_bits(single) as f64 } else { f64::from_bits(double) };
    Calculation { float, ..Calculation::of_exact(Exact::whole(false, (ABOVE != 0) as u128)) }
}

impl<M, P> Calculation<M, P> {
    /// The macro's block ends before this call. As a receiver itself, it would have its type spelled out in errors.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn ended(self) -> Self {
        self
    }

    #[inline(always)]
    const fn of_exact(exact: Exact) -> Self {
        Self { exact, float: 0.0, steps: PhantomData }
    }

    #[inline(always)]
    const fn of_float(float: f64) -> Self {
        Self { float, ..Self::of_exact(Exact::whole(false, 0)) }
    }
}

type SumOf<M, R, O, P, Q, const SUBTRACTS: bool> = Calculation<<O as Step>::Term, Sum<P, Q, Sides<M, R, O, SUBTRACTS>>>;

#[doc(hidden)]
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
impl<M: Term, P: Plan> Calculation<M, P> {
    const IS_FLOAT: bool = is_float::<M::__Raw>() && !P::Widths::ARE_MIXED;
    const FLOATS: Floats = Floats { is_single: size_of::<M::__Raw>() == 4 };

    #[inline(always)]
    pub const fn plus<R: Term, Q: Plan, O: Step>(self, other: Calculation<R, Q>) -> SumOf<M, R, O, P, Q, false>
    where M: Add<R, Output = O> {
        const { Self::refuse_sum::<Sides<M, R, O, false>>() };
        self.sum(other, false)
    }

    #[inline(always)]
    pub const fn minus<R: Term, Q: Plan, O: Step>(self, other: Calculation<R, Q>) -> SumOf<M, R, O, P, Q, true>
    where M: Sub<R, Output = O> {
        const { Self::refuse_sum::<Sides<M, R, O, true>>() };
        self.sum(other, true)
    }

    #[inline(always)]
    pub const fn times<R: Term, Q: Plan, O: Step>(self, other: Calculation<R, Q>) -> Calculation<O::Term, Product<P, Q>>
    where M: Mul<R, Output = O> {
        if Self::IS_FLOAT {
            return Calculation::of_float(Self::FLOATS.held(self.float * other.float));
        }
        Calculation::of_exact(self.exact.times(other.exact, Product::<P, Q>::SIZE))
    }

    #[inline(always)]
    pub const fn over<R: Term, Q: Plan, O: Step>(self, other: Calculation<R, Q>) -> Calculation<O::Term, Product<P, Power<Q, -1>>>
    where M: Div<R, Output = O> {
        if Self::IS_FLOAT {
            return Calculation::of_float(Self::FLOATS.held(self.float / other.float));
        }
        Calculation::of_exact(self.exact.times(other.exact.inverse(), Product::<P, Power<Q, -1>>::SIZE))
    }

    #[inline(always)]
    pub const fn power<const N: i32, O>(self) -> Calculation<O, Power<P, N>>
    where M: Raised<N, Power = O> {
        if Self::IS_FLOAT {
            return Calculation::of_float(Self::FLOATS.power(self.float, N));
        }
        Calculation::of_exact(self.exact.power(N, Power::<P, N>::SIZE))
    }

    #[inline(always)]
    pub const fn negated(mut self) -> Self
    where M: Raised<1> {
        (self.exact.negative, self.float) = (!self.exact.negative, -self.float);
        self
    }

    #[inline(always)]
    pub const fn abs(mut self) -> Self where M: Raised<1> {
        (self.exact.negative, self.float) = (false, self.float.abs());
        self
    }

    #[inline(always)]
    pub fn root<const N: i32, O>(self) -> Calculation<O, P>
    where M: Rooted<N, Root = O>, P::Widths: TakesRoots<NumberOf<M>> {
        Calculation::of_float(if Self::FLOATS.is_single { whole_root(self.float as f32, N).into() } else { whole_root(self.float, N) })
    }

    #[inline(always)]
    const fn sum<R, Q: Plan, T, S: Routes>(self, other: Calculation<R, Q>, subtracts: bool) -> Calculation<T, Sum<P, Q, S>> {
        if Self::IS_FLOAT {
            if S::Right::SHIFTS {
                if let Some(gap) = float_gap(self.float, other.float, S::Right::CONVERSION) {
                    return Calculation::of_float(Self::FLOATS.held(gap));
                }
            }
            let left = Self::FLOATS.converted(self.float, S::Left::CONVERSION);
            let right = Self::FLOATS.converted(other.float, S::Right::CONVERSION);
            return Calculation::of_float(Self::FLOATS.held(if subtracts { left - right } else { left + right }));
        }
        let mut right = other.exact.changed_by(Sum::<P, Q, S>::RIGHT);
        right.negative ^= subtracts;
        Calculation::of_exact(self.exact.changed_by(Sum::<P, Q, S>::LEFT).plus(right, Sum::<P, Q, S>::JOINT))
    }

    /// Stops the build where the sum has no meaning, or where integers cannot carry it.
    #[track_caller]
    const fn refuse_sum<S: Routes>() {
        let () = S::Right::MEANINGFUL;
        refuse_other_quantity::<S::Left>();
        refuse_other_quantity::<S::Right>();
        let (from, to) = if S::Left::IS_IDENTITY { (S::Right::FROM, S::Right::TO) } else { (S::Left::FROM, S::Left::TO) };
        if !Self::IS_FLOAT && !from.is_in_rational_ratio_to(to) {
            let message = Message::new("`calculate!` cannot add integers of ").shape(from).text(" and ").shape(to);
            message.text(" exactly, as their ratio is irrational; convert one with `round_to` first").refuse();
        }
    }
}

type Checked<P, U> = <<P as Plan>::Widths as Widths>::Checked<U>;
type Held<M, P, U> = <<P as Plan>::Widths as Gives<NumberOf<M>, <U as Measure>::Number>>::Held;

#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
impl<M: Term, P: Plan> Calculation<M, P> {
    /// The result in the unit `U`. An integer must be whole.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub const fn to<U: Measure>(self) -> U
    where HeldBy<M>: ConvertsTo<Checked<P, U>>, Holding<U>: Calculable<U>,
          P::Widths: Gives<NumberOf<M>, U::Number> {
        const { Self::refuse_result::<U>() };
        self.finished_or_panic(None)
    }

    /// The result in the unit `U`.
    ///
    /// # Errors
    ///
    /// If it is out of range. With integers also if it is not whole, divides by zero, or is too large to carry exactly.
    #[inline(always)]
    pub const fn try_to<U: Measure>(self) -> Result<U, ConversionError>
    where HeldBy<M>: ConvertsTo<Checked<P, U>>, Holding<U>: Calculable<U>,
          P::Widths: Gives<NumberOf<M>, U::Number> {
        const { Self::refuse_result::<U>() };
        self.try_finished(None)
    }

    /// The nearest whole number of `U`, with halves away from zero.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub const fn round_to<U: Measure>(self) -> U
    where HeldBy<M>: ConvertsTo<Checked<P, U>>, Holding<U>: Calculable<U>,
          P::Widths: Gives<NumberOf<M>, U::Number> {
        const { Self::refuse_result::<U>() };
        self.finished_or_panic(Some(Rounding::Nearest))
    }

    /// The result in the unit `U`, rounded down.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub const fn floor_to<U: Measure>(self) -> U
    where HeldBy<M>: ConvertsTo<Checked<P, U>>, Holding<U>: Calculable<U>,
          P::Widths: Gives<NumberOf<M>, U::Number> {
        const { Self::refuse_result::<U>() };
        self.finished_or_panic(Some(Rounding::Floor))
    }

    /// The result in the unit `U`, rounded up.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub const fn ceil_to<U: Measure>(self) -> U
    where HeldBy<M>: ConvertsTo<Checked<P, U>>, Holding<U>: Calculable<U>,
          P::Widths: Gives<NumberOf<M>, U::Number> {
        const { Self::refuse_result::<U>() };
        self.finished_or_panic(Some(Rounding::Ceil))
    }

    /// The result in the unit `U`, rounded towards zero.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub const fn trunc_to<U: Measure>(self) -> U
    where HeldBy<M>: ConvertsTo<Checked<P, U>>, Holding<U>: Calculable<U>,
          P::Widths: Gives<NumberOf<M>, U::Number> {
        const { Self::refuse_result::<U>() };
        self.finished_or_panic(Some(Rounding::Trunc))
    }

    /// The result in the unit `U`, rounded as asked. It never panics.
    ///
    /// # Errors
    ///
    /// If it is out of range. With integers also if it divides by zero, or is too large to carry exactly.
    #[inline(always)]
    pub const fn try_round_to<U: Measure>(self, rounding: Rounding) -> Result<U, ConversionError>
    where HeldBy<M>: ConvertsTo<Checked<P, U>>, Holding<U>: Calculable<U>,
          P::Widths: Gives<NumberOf<M>, U::Number> {
        const { Self::refuse_result::<U>() };
        self.try_finished(Some(rounding))
    }

    /// The number that the result has in the unit `U`. The rules are those of [`to`](Self::to), but it is not `const`.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub fn value_in<U: Measure>(self) -> U::Number
    where HeldBy<M>: ConvertsTo<Checked<P, U>>, Holding<U>: Calculable<U>,
          P::Widths: Gives<NumberOf<M>, U::Number> {
        const { Self::refuse_result::<U>() };
        self.finished_or_panic::<U>(None).value_in_own_unit()
    }

    /// The bare number of a formula that cancels. An integer must be whole.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub fn ratio(self) -> NumberOf<M>
    where HeldBy<M>: IsRatio, P::Widths: Gives<NumberOf<M>, NumberOf<M>> {
        self.finished_or_panic::<BareNumber<NumberOf<M>>>(None).value_in_own_unit()
    }

    /// Each public method names this itself, so that the error points at the user's line.
    #[track_caller]
    const fn refuse_result<U: Measure>() {
        let () = Between::<M::__Held, U>::MEANINGFUL;
        refuse_other_quantity::<Between<M::__Held, U>>();
    }

    #[inline(always)]
    const fn try_finished<U: Measure>(self, rounding: Option<Rounding>) -> Result<U, ConversionError> where P::Widths: Gives<NumberOf<M>, U::Number> {
        if Self::IS_FLOAT {
            let (value, offset) = (self.float_in::<U>(None), Between::<M::__Held, U>::CONVERSION.steps.offset.double);
            let has_vanished = value == 0.0 && self.float != 0.0 && offset == 0.0;
            if has_vanished || (value.is_infinite() && self.float.is_finite()) {
                return Err(ConversionError::OutOfRange);
            }
            return held(bits::float::<Held<M, P, U>>(self.float_in::<U>(rounding)));
        }
        self.try_integer::<Held<M, P, U>, U>(rounding)
    }

    #[inline(always)]
    #[track_caller]
    const fn finished_or_panic<U: Measure>(self, rounding: Option<Rounding>) -> U where P::Widths: Gives<NumberOf<M>, U::Number> {
        if Self::IS_FLOAT {
            return bits::measure(bits::float::<Held<M, P, U>>(self.float_in::<U>(rounding)));
        }
        self.integer_or_panic::<Held<M, P, U>, U>(rounding)
    }

    /// `N` is the integer that `U` holds.
    #[inline(always)]
    const fn try_integer<N: Primitive, U: Measure>(self, rounding: Option<Rounding>) -> Result<U, ConversionError> {
        match self.integer_in::<U>(rounding) {
            Ok((negative, size)) if bits::fits::<N>(negative, size) => held(bits::integer::<N>(negative, size)),
            Ok(_) => Err(ConversionError::OutOfRange),
            Err(error) => Err(error),
        }
    }

    /// It does not go through `try_integer`, whose small `Result` would be packed into one word and unpacked again.
    #[inline(always)]
    #[track_caller]
    const fn integer_or_panic<N: Primitive, U: Measure>(self, rounding: Option<Rounding>) -> U {
        match self.integer_in::<U>(rounding) {
            Ok((negative, size)) if bits::fits::<N>(negative, size) => bits::measure(bits::integer::<N>(negative, size)),
            Err(ConversionError::NotWhole) => panic!("the result is not whole; use `round_to`, `floor_to` or `ceil_to`"),
            Err(ConversionError::DivisionByZero) => panic!("the formula divides by zero"),
            Err(ConversionError::TooLarge) => panic!("the formula is too large to carry exactly: a term passes 128 bits"),
            _ => panic!("the result is out of range for its type"),
        }
    }

    #[inline(always)]
    const fn float_in<U: Measure>(self, rounding: Option<Rounding>) -> f64 {
        let value = Self::FLOATS.converted(self.float, Between::<M::__Held, U>::CONVERSION);
        if let Some(rounding) = rounding { whole_after::<M::__Raw, Between<M::__Held, U>>(value, rounding) } else { value }
    }

    /// The sign and the magnitude.
    #[inline(always)]
    const fn integer_in<U: Measure>(self, rounding: Option<Rounding>) -> Result<(bool, u128), ConversionError> {
        let change = const { P::SIZE.changed_by(Between::<M::__Held, U>::CONVERSION) };
        self.exact.finished(P::SIZE, (change, Between::<M::__Held, U>::CONVERSION), rounding)
    }
}

#[inline(always)]
const fn held<N: Primitive, U: Measure>(number: N) -> Result<U, ConversionError> {
    if U::__HAS_RANGE && primitive::<N, U>(number).is_none() {
        Err(ConversionError::OutsideRange)
    } else {
        Ok(bits::measure(number))
    }
}
