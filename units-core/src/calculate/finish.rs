//! The methods that end a calculation, in a unit and with a rounding.

use super::Calculation;
use super::plan::{Gives, Plan, Widths};
use super::terms::Term;
use crate::exact::Rounding;
use crate::measure::Measure;
use crate::measure::bits;
use crate::measure::converts_to::ConvertsTo;
use crate::measure::ops::HeldBy;
use crate::measure::routes::Between;
use crate::measure::wording::requirements::{Calculable, Holding};
use crate::number::route::Route;
use crate::number::wholes::whole_after;
use crate::number::{ConversionError, Primitive};

type Checked<P, U> = <<P as Plan>::Widths as Widths>::Checked<U>;
type NumberOf<M> = <HeldBy<M> as Measure>::Number;
type Held<M, P, U> = <<P as Plan>::Widths as Gives<NumberOf<M>, <U as Measure>::Number>>::Held;

#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
impl<M: Term, P: Plan> Calculation<M, P> {
    /// The result in the unit `U`. An integer must be whole.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub const fn to<U: Measure>(self) -> U where HeldBy<M>: ConvertsTo<Checked<P, U>>, Holding<U>: Calculable<U>, P::Widths: Gives<NumberOf<M>, U::Number> {
        self.finished_or_panic(None)
    }

    /// The result in the unit `U`.
    ///
    /// # Errors
    ///
    /// If it is out of range. With integers also if it is not whole, divides by zero, or is too large to carry exactly.
    #[inline(always)]
    pub const fn try_to<U: Measure>(self) -> Result<U, ConversionError> where HeldBy<M>: ConvertsTo<Checked<P, U>>, Holding<U>: Calculable<U>, P::Widths: Gives<NumberOf<M>, U::Number> {
        self.try_finished(None)
    }

    /// The nearest whole number of `U`, with halves away from zero.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub const fn round_to<U: Measure>(self) -> U where HeldBy<M>: ConvertsTo<Checked<P, U>>, Holding<U>: Calculable<U>, P::Widths: Gives<NumberOf<M>, U::Number> {
        self.finished_or_panic(Some(Rounding::Nearest))
    }

    /// The result in the unit `U`, rounded down.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub const fn floor_to<U: Measure>(self) -> U where HeldBy<M>: ConvertsTo<Checked<P, U>>, Holding<U>: Calculable<U>, P::Widths: Gives<NumberOf<M>, U::Number> {
        self.finished_or_panic(Some(Rounding::Floor))
    }

    /// The result in the unit `U`, rounded up.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub const fn ceil_to<U: Measure>(self) -> U where HeldBy<M>: ConvertsTo<Checked<P, U>>, Holding<U>: Calculable<U>, P::Widths: Gives<NumberOf<M>, U::Number> {
        self.finished_or_panic(Some(Rounding::Ceil))
    }

    /// The result in the unit `U`, rounded towards zero.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub const fn trunc_to<U: Measure>(self) -> U where HeldBy<M>: ConvertsTo<Checked<P, U>>, Holding<U>: Calculable<U>, P::Widths: Gives<NumberOf<M>, U::Number> {
        self.finished_or_panic(Some(Rounding::Trunc))
    }

    /// The result in the unit `U`, rounded as asked. It never panics.
    ///
    /// # Errors
    ///
    /// If it is out of range. With integers also if it divides by zero, or is too large to carry exactly.
    #[inline(always)]
    pub const fn try_round_to<U: Measure>(self, rounding: Rounding) -> Result<U, ConversionError> where HeldBy<M>: ConvertsTo<Checked<P, U>>, Holding<U>: Calculable<U>, P::Widths: Gives<NumberOf<M>, U::Number> {
        self.try_finished(Some(rounding))
    }

    #[inline(always)]
    const fn try_finished<U: Measure>(self, rounding: Option<Rounding>) -> Result<U, ConversionError> where P::Widths: Gives<NumberOf<M>, U::Number> {
        if Self::IS_FLOAT {
            let (value, offset) = (self.float_in::<U>(None), Between::<M::__Held, U>::CONVERSION.steps.offset.double);
            let has_vanished = value == 0.0 && self.float != 0.0 && offset == 0.0;
            if has_vanished || (value.is_infinite() && self.float.is_finite()) {
                return Err(ConversionError::OutOfRange);
            }
            return Ok(bits::measure(bits::float::<Held<M, P, U>>(self.float_in::<U>(rounding))));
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
            Ok((negative, size)) if bits::fits::<N>(negative, size) => Ok(bits::measure(bits::integer::<N>(negative, size))),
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
        let () = Between::<M::__Held, U>::MEANINGFUL;
        let value = Self::FLOATS.converted(self.float, Between::<M::__Held, U>::CONVERSION);
        if let Some(rounding) = rounding { whole_after::<M::__Raw, Between<M::__Held, U>>(value, rounding) } else { value }
    }

    /// The sign and the magnitude.
    #[inline(always)]
    const fn integer_in<U: Measure>(self, rounding: Option<Rounding>) -> Result<(bool, u128), ConversionError> {
        let () = Between::<M::__Held, U>::MEANINGFUL;
        let change = const { P::SIZE.changed_by(Between::<M::__Held, U>::CONVERSION) };
        self.exact.finished(P::SIZE, (change, Between::<M::__Held, U>::CONVERSION), rounding)
    }
}
