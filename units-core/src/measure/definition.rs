//! The trait that every measure, reading and dimension implements.

use core::ops::{Div, Mul};

use crate::data::Shape;
use crate::measure::converts_to::{Commensurate, ConvertsTo};
use crate::measure::formula::{Common, Per, Times};
use crate::measure::ops::{OfAMeasure, Operand, refuse_quotient};
use crate::measure::range::round::Turn;
use crate::measure::routes::{Between, ToOne};
use crate::measure::typelevel::form::Form;
use crate::measure::typelevel::kind::Kind;
use crate::measure::typelevel::origin::Counting;
use crate::measure::wording::requirements::{AfterNoReading, IsRatio, NotAReading};
use crate::number::route::Route;
use crate::number::{Conversion, ConversionError, Number};

/// What only the macros give a measure that holds an `N`. As a supertrait it keeps these items off `Measure`'s page.
pub trait Sealed<N>: Operand<__Raw = N, __Held = Self, __Class: OfAMeasure> {}

impl<N, M: Operand<__Raw = N, __Held = M, __Class: OfAMeasure>> Sealed<N> for M {}

/// A number in a unit: a named unit such as `Meter`, a formula, a reading or a dimension.
///
/// Its other methods are in traits of the prelude: [`SignOps`](crate::math::SignOps) (`abs`),
/// [`OrderOps`](crate::math::OrderOps) (`min`, `clamp`, `lerp`), [`PowerOps`](crate::math::PowerOps) (`sqrt`),
/// [`RoundingOps`](crate::math::RoundingOps), [`RatioOps`](crate::math::RatioOps) (`exp`, `ln`),
/// [`CastOps`](crate::math::CastOps), [`CheckedOps`](crate::math::CheckedOps) and [`PrintOps`](crate::PrintOps).
/// `units-si` adds `SiOps` (`in_si`), `AngleOps`, `RadianOps`, `GainOps` and `TimeOps`.
///
/// The three macros implement it. It cannot be implemented by hand, as its hidden items may change.
///
/// ```
/// # use units_si::prelude::*;
/// let speed = Kilometer(90.0) / Hour(1.0);
/// assert_eq!(speed.to::<MeterPerSecond>(), MeterPerSecond(25.0));
/// assert_eq!(speed.value_in::<MeterPerSecond>(), 25.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no unit",
    label = "expected a measure, such as `Meter(1.0)`, or a type bound by `Linear` or `Affine`"
)]
pub trait Measure: Copy + Sealed<<Self as Measure>::Number> {
    /// The type of its number.
    type Number: Number;

    /// The same unit with another type of number.
    type WithNumber<N: Number>: Measure<Number = N, Kind = Self::Kind, Form = Self::Form, Origin = Self::Origin>;

    /// What stands for it in a formula: the measure inside a dimension, the difference of a reading, and
    /// otherwise itself.
    type Plain: Measure<Number = Self::Number>;
    /// What two of it subtract to, without any role: `DeltaKelvin` for `Kelvin`, and for most units the unit itself.
    type Difference: Measure<Number = Self::Number>;

    #[doc(hidden)]
    type Kind: Kind;
    #[doc(hidden)]
    type Form: Form;
    #[doc(hidden)]
    type Origin: Counting;
    #[doc(hidden)]
    const SHAPE: &'static Shape;

    #[doc(hidden)]
    const __HAS_RANGE: bool = false;
    #[doc(hidden)]
    const __WRAPS: bool = false;

    /// For a number that has just been read or rounded.
    #[doc(hidden)]
    #[inline(always)]
    fn __try_from_number(number: Self::Number) -> Result<Self, ConversionError> {
        Ok(Self::from_number(number))
    }

    /// For a number that only rounding, or saturating, can have taken out of the range.
    #[doc(hidden)]
    #[inline(always)]
    fn __nearest(number: Self::Number) -> Self {
        Self::from_number(number)
    }

    /// Only a dimension that wraps has this arithmetic.
    #[doc(hidden)]
    #[inline(always)]
    fn __turned(own: Self::Number, _: Turn<Self::Number>, _: Self::Number, _: &Conversion) -> Self::Number {
        own
    }

    /// The measure with this number, for generic code.
    ///
    /// # Panics
    ///
    /// If it is a dimension with a range, and the number is outside that.
    #[must_use]
    fn from_number(number: Self::Number) -> Self;

    /// The number, in whatever unit the type has. That of a formula scales nothing, so 100 m × 10 % has 1000.
    /// [`value_in`](Self::value_in) gives it in a unit that you name.
    #[must_use]
    fn value_in_own_unit(self) -> Self::Number;

    /// The same amount in another unit of the quantity.
    ///
    /// For integers this builds only if the factor is a whole number that the type can hold.
    ///
    /// # Panics
    ///
    /// If an integer, fraction or decimal result overflows, in every profile.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    #[rustfmt::skip] // Errors quote this bound, so it stays on one line.
    fn to<U: Measure>(self) -> U where Self: ConvertsTo<U> {
        self.convert_checked(Self::LOSSLESS)
    }

    /// The number that the measure has in another unit. The rules are those of [`to`](Self::to).
    #[inline(always)]
    #[track_caller]
    #[doc(alias = "get")]
    #[must_use]
    #[rustfmt::skip]
    fn value_in<U: Measure>(self) -> Self::Number where Self: ConvertsTo<U> {
        Self::number_of(self.convert_checked(Self::LOSSLESS))
    }

    /// The same amount in another unit, if the number can hold it. It builds for any factor.
    ///
    /// # Errors
    ///
    /// If the result is out of range, or is not whole and the number is an integer.
    #[inline]
    #[rustfmt::skip]
    fn try_to<U: Measure>(self) -> Result<U, ConversionError> where Self: ConvertsTo<U> {
        let () = Between::<Self, U>::MEANINGFUL;
        self.value_in_own_unit().try_converted(Between::<Self, U>::CONVERSION).and_then(Self::try_target_with)
    }

    /// The bare number that a ratio stands for, with its scale applied: 5 h / 120 min gives 2.5.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    #[rustfmt::skip]
    fn ratio(self) -> Self::Number where Self: IsRatio {
        let () = Self::LOSSLESS_RATIO;
        self.value_in_own_unit().converted_by::<ToOne<Self>>()
    }

    /// `self * other`, for generic code, where no bound can say "multiplies with any measure".
    #[inline(always)]
    #[must_use]
    fn times<R>(self, other: R) -> Times<Self::Plain, R::Plain>
    where
        Self: NotAReading,
        R: Measure<Number = Self::Number>,
        AfterNoReading<Self, R>: NotAReading,
        Self::Number: Mul<Output = Self::Number>,
    {
        Times::new(self.value_in_own_unit().product(other.value_in_own_unit()))
    }

    /// `self / other`, for generic code. With integers it does not build: use `calculate!`.
    #[inline(always)]
    #[must_use]
    fn per<R>(self, other: R) -> Per<Self::Plain, R::Plain>
    where
        Self: NotAReading,
        R: Measure<Number = Self::Number>,
        AfterNoReading<Self, R>: NotAReading,
        Self::Number: Div<Output = Self::Number>,
    {
        const { refuse_quotient::<Self::Number>(true) };
        Per::new(self.value_in_own_unit().quotient(other.value_in_own_unit()))
    }

    /// Both measures in the largest unit that divides the two units, so that integers lose nothing.
    ///
    /// ```
    /// # use units_si::prelude::*;
    /// let (hour, minutes) = Hour::new(1_i32).common(Minute::new(59));
    /// assert_eq!((hour - minutes).to_string(), "1 min");
    /// ```
    ///
    /// # Panics
    ///
    /// As [`to`](Self::to) does.
    #[inline]
    #[track_caller]
    #[expect(clippy::type_complexity, reason = "an alias would hide what the caller gets")]
    #[must_use]
    fn common<R>(self, other: R) -> (Common<Self::Plain, R::Plain>, Common<Self::Plain, R::Plain>)
    where
        Self: NotAReading,
        R: NotAReading + Measure<Plain: ConvertsTo<Self::Plain>>,
    {
        let () = Common::<Self::Plain, R::Plain>::LOSSLESS;
        let other = R::Plain::number_as_targets(other.value_in_own_unit());
        (
            Common::new(self.value_in_own_unit().converted_by::<Between<Self::Plain, Common<Self::Plain, R::Plain>>>()),
            Common::new(other.converted_by::<Between<R::Plain, Common<Self::Plain, R::Plain>>>()),
        )
    }
}
