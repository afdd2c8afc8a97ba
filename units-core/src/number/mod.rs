//! The numbers that a measure can hold, and how to add your own.

#[cfg(feature = "num-complex")]
mod complex;
#[cfg(feature = "rust_decimal")]
mod decimal;
#[cfg(feature = "twofloat")]
mod double_double;
#[cfg(feature = "num-dual")]
mod dual;
#[cfg(feature = "fixed")]
mod fixed_digits;
#[cfg(feature = "fixed")]
mod fixed_point;
mod float;
mod integer;
pub(crate) mod origins;
pub(crate) mod primitive;
mod quick;
#[cfg(feature = "num-rational")]
mod rational;
pub(crate) mod real;
pub(crate) mod remainder;
#[doc(hidden)]
pub(crate) mod route;
pub(crate) mod shortest;
mod smooth;
mod unrounded;
pub(crate) mod unwrapped;
pub(crate) mod wholes;

use core::fmt;
use core::ops::{Add, Div, Mul, Rem, Sub};

pub use integer::Integer;
use num_traits::Zero;
pub use primitive::Primitive;
pub(crate) use quick::QuickMap;
pub use real::{Fused, SpecialValues};
pub use smooth::Smooth;
pub(crate) use unrounded::Value;
pub use unrounded::{ExactNumber, FromExact};

pub use crate::data::conversion::Conversion;
use crate::exact::Fraction;
pub use crate::exact::Rounding;
use crate::number::route::Route;

/// A number that a measure can hold. Each operator of the measure exists if the number has it.
///
/// ```
/// # use units_si::prelude::*;
/// use units_si::number::{Basic, Conversion, Number};
///
/// /// A value and its uncertainty.
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// struct Uncertain(f64, f64);
///
/// impl Number for Uncertain {
///     type Abilities = Basic;
///
///     fn converted(self, conversion: &Conversion) -> Self {
///         Uncertain(conversion.apply(self.0), self.1 * conversion.slope_at(self.0))
///     }
/// }
///
/// let length = Kilometer::new(Uncertain(1.5, 0.25));
/// assert_eq!(length.to::<Meter<_>>().value, Uncertain(1500.0, 250.0));
/// ```
///
/// To pass a quantity bound such as `impl Length<Uncertain>`, the number also needs `+ - * /`, `PartialEq`,
/// `Debug` and `Display`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number that a measure can hold",
    label = "expected a type that implements `Number`"
)]
pub trait Number: Copy {
    /// What else a quantity bound promises with this number: [`Basic`], [`Unsigned`] or [`Signed`].
    type Abilities: Abilities;

    /// This number after a change of unit.
    fn converted(self, conversion: &Conversion) -> Self;

    #[doc(hidden)]
    const DOMAIN: Domain = Domain::Rounded;

    #[doc(hidden)]
    const __PRIMITIVE: Option<primitive::IsPrimitive<Self>> = None;

    #[doc(hidden)]
    #[inline(always)]
    #[track_caller]
    fn converted_by<R: Route>(self) -> Self {
        if R::IS_IDENTITY { self } else { self.converted(R::CONVERSION) }
    }

    #[doc(hidden)]
    fn try_converted(self, conversion: &Conversion) -> Result<Self, ConversionError> {
        Ok(if conversion.is_identity { self } else { self.converted(conversion) })
    }

    /// Its exact value, where an `f64` could not hold every one.
    #[doc(hidden)]
    #[inline(always)]
    fn exactly(self) -> Option<ExactNumber> {
        None
    }

    /// The way back from [`exactly`](Self::exactly).
    #[doc(hidden)]
    fn from_exactly(_: &ExactNumber) -> Result<Self, ConversionError> {
        Err(ConversionError::Inexact)
    }

    /// A primitive integer as an `i128` and back, which is quicker than a fraction.
    #[doc(hidden)]
    #[inline(always)]
    fn widened(self) -> Option<i128> {
        None
    }

    #[doc(hidden)]
    #[inline(always)]
    fn narrowed(_: i128) -> Option<Self> {
        None
    }

    /// An `f32` or an `f64` as an `f64`, and the nearest one to an `f64`. Any other number gives `None`.
    #[doc(hidden)]
    #[inline(always)]
    fn __as_float(self) -> Option<f64> {
        None
    }

    #[doc(hidden)]
    #[inline(always)]
    fn __of_float(_: f64) -> Option<Self> {
        None
    }

    /// Two numbers that compare as `self`, converted, does with `other`.
    #[doc(hidden)]
    #[inline(always)]
    fn aligned_by<R: Route>(self, other: Self) -> (Self, Self) {
        (self.converted_by::<R>(), other)
    }

    /// What to print with this precision, for a number whose formatter cuts digits off.
    #[doc(hidden)]
    #[inline(always)]
    fn for_printing(self, _: Precision) -> Self {
        self
    }

    /// What prints it in place of its own `Display`, where that does not read back.
    #[doc(hidden)]
    const __DISPLAY: Option<Format<Self>> = None;

    // The operators again, for primitives to override: in a debug build `a + b` on a type parameter is a call.
    #[doc(hidden)]
    #[inline(always)]
    fn total(self, other: Self) -> Self
    where
        Self: Add<Output = Self>,
    {
        self + other
    }

    #[doc(hidden)]
    #[inline(always)]
    fn difference(self, other: Self) -> Self
    where
        Self: Sub<Output = Self>,
    {
        self - other
    }

    #[doc(hidden)]
    #[inline(always)]
    fn product(self, other: Self) -> Self
    where
        Self: Mul<Output = Self>,
    {
        self * other
    }

    #[doc(hidden)]
    #[inline(always)]
    fn quotient(self, other: Self) -> Self
    where
        Self: Div<Output = Self>,
    {
        self / other
    }

    #[doc(hidden)]
    #[inline(always)]
    fn remainder(self, other: Self) -> Self
    where
        Self: Rem<Output = Self>,
    {
        self % other
    }
}

pub(crate) type Format<T> = fn(&T, &mut fmt::Formatter<'_>) -> fmt::Result;

/// Its exact value, if its type has one.
pub(crate) fn fraction<T: Number>(number: T) -> Option<crate::exact::Fraction> {
    number.exactly()?.fraction().ok()
}

/// That of `f32` for an `f32`, and that of `f64` for any other number.
#[inline(always)]
pub(crate) const fn epsilon<T: Number>() -> f64 {
    if is_f32::<T>() { f32::EPSILON as f64 } else { f64::EPSILON }
}

#[inline(always)]
pub(crate) const fn is_f32<T: Number>() -> bool {
    matches!(T::DOMAIN, Domain::Floats) && size_of::<T>() == size_of::<f32>()
}

/// How a measure prints a number of this type.
#[inline(always)]
pub(crate) const fn display_of<T: Number + fmt::Display>() -> Format<T> {
    match T::__DISPLAY {
        Some(own) => own,
        None if cfg!(feature = "std") && matches!(T::DOMAIN, Domain::Floats) => shortest::display,
        None => fmt::Display::fmt,
    }
}

#[inline(always)]
pub(crate) const fn debug_of<T: Number + fmt::Debug>() -> Format<T> {
    match T::__DISPLAY {
        Some(own) => own,
        None => fmt::Debug::fmt,
    }
}

/// How many digits a formatter is to write.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub enum Precision {
    Decimals(usize),
    Significant(usize),
}

/// Which conversions a number takes unasked.
#[doc(hidden)]
pub enum Domain {
    /// All: `f32` and `f64`.
    Floats,
    /// All: any other number that rounds.
    Rounded,
    /// All: a number that rounds, and whose own arithmetic can wrap.
    FixedPoint,
    /// Those by a fraction whose terms it can hold.
    Fractions { name: &'static str, largest: u128 },
    /// Those by a whole factor that it can hold.
    Integers { name: &'static str, largest: u128 },
}

/// What a bound such as `L: Length<T>` promises beyond `+ - * /`, `==` and printing. See [`Number::Abilities`].
pub trait Abilities: sealed::Sealed {
    #[doc(hidden)]
    type Peer<M>;
    #[doc(hidden)]
    type IfOrdered<M>;
    #[doc(hidden)]
    type IfSigned<M>;
}

/// What a quantity bound orders a measure with, where its number has no order. It has no values.
#[doc(hidden)]
pub enum Incomparable {}

/// Nothing more.
pub enum Basic {}
/// `<`, `%` and `sum`. The number needs `PartialOrd`, `Rem` and `num_traits::Zero`.
pub enum Unsigned {}
/// All that [`Unsigned`] promises, and negation.
pub enum Signed {}

impl Abilities for Basic {
    type Peer<M> = Incomparable;
    type IfOrdered<M> = f64;
    type IfSigned<M> = f64;
}

impl Abilities for Unsigned {
    type Peer<M> = M;
    type IfOrdered<M> = M;
    type IfSigned<M> = f64;
}

impl Abilities for Signed {
    type Peer<M> = M;
    type IfOrdered<M> = M;
    type IfSigned<M> = M;
}

mod sealed {
    pub trait Sealed {}
    impl Sealed for super::Basic {}
    impl Sealed for super::Unsigned {}
    impl Sealed for super::Signed {}
}

/// A number that can be rounded. It gives its measures `floor`, `round_to` and the like.
pub trait Round: Number {
    /// The whole number that `rounding` asks for.
    fn rounded(self, rounding: Rounding) -> Self;

    #[doc(hidden)]
    #[inline]
    fn converted_and_rounded(self, conversion: &Conversion, rounding: Rounding) -> Result<Self, ConversionError> {
        Ok(self.try_converted(conversion)?.rounded(rounding))
    }
}

/// Why a type of number cannot hold a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ConversionError {
    /// It is too large or too small, or negative where that cannot be.
    OutOfRange,
    /// It is not whole, and the type is an integer.
    NotWhole,
    /// It has more digits than the type.
    Inexact,
    /// It is NaN, and the type has none.
    NotANumber,
    /// It is complex, and a level is not.
    NotReal,
    /// An integer formula divides by zero.
    DivisionByZero,
    /// The numerator or the denominator of an integer formula passes 128 bits on the way.
    TooLarge,
    /// It is outside the range that its dimension was declared with.
    OutsideRange,
    /// It is one of a column's marks for no data.
    NoData,
}

impl fmt::Display for ConversionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::OutOfRange => "the result is out of range for its type",
            Self::OutsideRange => "the result is outside the range of its dimension",
            Self::NoData => "the number is a mark for no data",
            Self::NotWhole => "the result is not a whole number",
            Self::Inexact => "the result cannot be held exactly in its type",
            Self::NotANumber => "the value is not a number (NaN)",
            Self::NotReal => "a level has no imaginary part; take the `norm` first",
            Self::DivisionByZero => "the formula divides by zero",
            Self::TooLarge => "the formula is too large to carry exactly: a term passes 128 bits",
        })
    }
}

impl core::error::Error for ConversionError {}

impl Conversion {
    /// As `apply_exactly`, with the error that a number reports.
    fn try_exactly(&self, value: &Fraction) -> Result<Fraction, ConversionError> {
        self.apply_exactly(value)
            .map_err(|float| if float.is_nan() { ConversionError::NotANumber } else { ConversionError::OutOfRange })
    }
}

/// Unwraps the result of a conversion that the caller did not ask to be fallible.
#[inline]
#[track_caller]
pub(crate) fn or_panic<T>(result: Result<T, ConversionError>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("a unit conversion failed: {error}; `try_to` returns this as an error"),
    }
}

/// For any number: only an infinity or NaN is not zero when multiplied by zero.
#[inline]
pub(crate) fn is_finite<T: Zero + Mul<Output = T>>(number: T) -> bool {
    (number * T::zero()).is_zero()
}

/// Stand-ins that compare with each other as `order` says.
#[inline]
fn stand_ins<T>(order: core::cmp::Ordering, number: impl Fn(bool) -> T) -> (T, T) {
    (number(order.is_gt()), number(order.is_lt()))
}
