//! A number in a run-time unit.

use core::cmp::Ordering;
use core::fmt::{self, Display, LowerExp, UpperExp};
use core::ops::{Add, Div, Mul, Neg, Rem, Sub};
use core::str::FromStr;

use num_traits::Euclid;

use super::dyn_unit::owned_operators;
use super::{DynUnit, UnitError};
use crate::measure::Measure;
use crate::measure::math::{whole_power, whole_root};
use crate::measure::wording::requirements::{Holding, IsPlainAtRunTime};
use crate::number::{Conversion, Number, remainder};
use crate::number::{Domain, ExactNumber, FromExact, display_of, is_f32};
use crate::text::buffer::displayed;
use crate::text::print::{Printed, pad, write_in_words};
use crate::text::read::{ParseError, Registry};
use crate::text::written::as_written;

/// An `f64` in a unit that is known only at run time. It follows the rules of static measures, and returns an
/// error where they would not compile.
///
/// ```
/// # use units_si::{DynQuantity, prelude::*};
/// let distance: DynQuantity = "120 km".parse()?;
/// let speed = (&distance / &DynQuantity::from(Hour(2.0)))?;
/// assert_eq!(speed.to_string(), "60 km/h");
/// assert_eq!(speed.to::<KilometerPerHour>()?.value, 60.0);
/// assert!(distance.to::<Second>().is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct DynQuantity {
    value: f64,
    unit: DynUnit,
}

impl DynQuantity {
    /// The number in that unit.
    #[must_use]
    pub const fn new(value: f64, unit: DynUnit) -> Self {
        Self { value, unit }
    }

    /// The number, in its own unit.
    #[must_use]
    pub const fn value_in_own_unit(&self) -> f64 {
        self.value
    }

    /// The unit.
    #[must_use]
    pub const fn unit(&self) -> &DynUnit {
        &self.unit
    }

    /// The same amount as a static measure. An exact type of number takes the value as it prints, so 1.1 km is 1100 m.
    ///
    /// # Errors
    ///
    /// If the units do not convert, or the number does not fit.
    #[rustfmt::skip] // Errors quote the bounds, so the signature stays on one line.
    pub fn to<M: Measure<Number: FromExact>>(&self) -> Result<M, UnitError> where Holding<M>: IsPlainAtRunTime<M> {
        let number = self.unit.with_conversion_to(const { &DynUnit::of::<M>() }, |conversion| {
            if !matches!(M::Number::DOMAIN, Domain::Floats) {
                return M::Number::from_exact(&as_written(self.value).converted(conversion)?);
            }
            let float = self.value.try_converted(conversion)?;
            let held = M::Number::__of_float(float).filter(|_| !is_f32::<M::Number>() || (float as f32).is_normal());
            held.map_or_else(|| M::Number::from_exact(&ExactNumber::from_f64(float)), Ok)
        })?;
        Ok(M::from_number(number?))
    }

    /// The same amount in another run-time unit.
    ///
    /// # Errors
    ///
    /// If the units do not convert, or the result is out of range.
    #[inline]
    pub fn to_unit(&self, unit: &DynUnit) -> Result<Self, UnitError> {
        Ok(Self::new(self.value_in(unit)?, unit.clone()))
    }

    /// The number that it has in another unit.
    ///
    /// # Errors
    ///
    /// As for [`to_unit`](Self::to_unit).
    pub fn value_in(&self, unit: &DynUnit) -> Result<f64, UnitError> {
        Ok(self.unit.with_conversion_to(unit, |conversion| self.value.try_converted(conversion))??)
    }

    /// A whole power.
    ///
    /// # Errors
    ///
    /// As for [`DynUnit::pow`].
    pub fn pow(&self, power: i32) -> Result<Self, UnitError> {
        self.unit.pow(power).map(|unit| Self::new(whole_power(self.value, power), unit))
    }

    /// A root.
    ///
    /// # Errors
    ///
    /// As for [`DynUnit::root`].
    pub fn root(&self, degree: u32) -> Result<Self, UnitError> {
        self.unit.root(degree).map(|unit| Self::new(whole_root(self.value, degree as i32), unit))
    }

    /// The square root.
    ///
    /// # Errors
    ///
    /// As for [`DynUnit::root`].
    pub fn sqrt(&self) -> Result<Self, UnitError> {
        self.root(2)
    }

    /// The cube root.
    ///
    /// # Errors
    ///
    /// As for [`DynUnit::root`].
    pub fn cbrt(&self) -> Result<Self, UnitError> {
        self.root(3)
    }

    /// The remainder that is never negative, in this unit.
    ///
    /// # Errors
    ///
    /// If the units do not convert, or one is a reading or a level.
    pub fn rem_euclid(&self, divisor: &Self) -> Result<Self, UnitError> {
        self.remainder(divisor, true)
    }

    /// How many whole times it holds the divisor. [`rem_euclid`](Self::rem_euclid) gives the rest.
    ///
    /// # Errors
    ///
    /// As for `rem_euclid`.
    pub fn div_euclid(&self, divisor: &Self) -> Result<f64, UnitError> {
        let conversion = self.conversion_of_divisor(divisor)?;
        let exact = remainder::quotient_across((self.value, &Conversion::IDENTITY), (divisor.value, &conversion));
        Ok(exact.unwrap_or_else(|| Euclid::div_euclid(&self.value, &conversion.apply(divisor.value))))
    }

    fn conversion_of_divisor(&self, divisor: &Self) -> Result<Conversion, UnitError> {
        self.unit.check_not_point().and(divisor.unit.check_not_point())?;
        divisor.unit.step().conversion_to(&self.unit.step())
    }

    fn remainder(&self, divisor: &Self, is_euclid: bool) -> Result<Self, UnitError> {
        let conversion = self.conversion_of_divisor(divisor)?;
        let exact = remainder::across((self.value, &Conversion::IDENTITY), (divisor.value, &conversion), is_euclid);
        let divisor = conversion.apply(divisor.value);
        self.with_value(exact.unwrap_or_else(|| {
            if is_euclid { Euclid::rem_euclid(&self.value, &divisor) } else { self.value % divisor }
        }))
    }

    /// As `partial_cmp`, but it tells units that do not compare from a NaN.
    ///
    /// # Errors
    ///
    /// If the units do not convert.
    pub fn compare(&self, other: &Self) -> Result<Option<Ordering>, UnitError> {
        if self.unit.is_plainly(&other.unit) {
            return Ok(self.value.partial_cmp(&other.value));
        }
        let forth = |conversion: &Conversion| conversion.leads.then(|| conversion.apply_to_float(self.value));
        Ok(match self.unit.with_conversion_to(&other.unit, forth)? {
            Some(converted) => converted.partial_cmp(&other.value),
            None => self.value.partial_cmp(&other.operand_in(&self.unit)?),
        })
    }

    /// Prints with the unit in words.
    #[must_use]
    pub fn long_name(&self) -> impl Display {
        displayed(|f| write_in_words(&self.value, self.unit.label(), f))
    }

    /// The number in `unit`, where overflow gives infinity as it does in any sum of floats.
    fn operand_in(&self, unit: &DynUnit) -> Result<f64, UnitError> {
        if self.unit.is_plainly(unit) {
            return Ok(self.value);
        }
        self.unit.with_conversion_to(unit, |conversion| conversion.apply_to_float(self.value))
    }

    /// The same in the unit of the differences of `unit`.
    fn change_in(&self, unit: &DynUnit) -> Result<f64, UnitError> {
        if unit.is_point() || self.unit.is_difference { self.operand_in(&unit.step()) } else { self.operand_in(unit) }
    }

    fn with_value(&self, value: f64) -> Result<Self, UnitError> {
        self.unit.check_not_point().map(|()| Self::new(value, self.unit.clone()))
    }

    fn print(
        &self,
        format: fn(&f64, &mut fmt::Formatter<'_>) -> fmt::Result,
        f: &mut fmt::Formatter<'_>,
    ) -> fmt::Result {
        pad(f, &Printed { number: self.value, format, label: self.unit.label(), role: None })
    }
}

impl Add for &DynQuantity {
    type Output = Result<DynQuantity, UnitError>;

    fn add(self, other: Self) -> Self::Output {
        let is_moved =
            other.unit.is_point() || (other.unit.is_absolute() && !self.unit.is_absolute() && !self.unit.is_point());
        let (base, change) = if is_moved { (other, self) } else { (self, other) };
        change.unit.check_not_point()?;
        Ok(DynQuantity::new(base.value + change.change_in(&base.unit)?, base.unit.clone()))
    }
}

impl Sub for &DynQuantity {
    type Output = Result<DynQuantity, UnitError>;

    fn sub(self, other: Self) -> Self::Output {
        if other.unit.is_level() && !self.unit.is_level() {
            return Err(UnitError::LevelArithmetic);
        }
        if other.unit.is_point() || other.unit.is_absolute() {
            return Ok(DynQuantity::new(self.value - other.operand_in(&self.unit)?, self.unit.step()));
        }
        let change = other.change_in(&self.unit)?;
        if self.unit.is_reading() && other.unit.named.is_some() && !other.unit.is_difference {
            return Err(UnitError::AmbiguousDifference);
        }
        Ok(DynQuantity::new(self.value - change, self.unit.clone()))
    }
}

impl Rem for &DynQuantity {
    type Output = Result<DynQuantity, UnitError>;

    fn rem(self, divisor: Self) -> Self::Output {
        self.remainder(divisor, false)
    }
}

impl Mul for &DynQuantity {
    type Output = Result<DynQuantity, UnitError>;

    #[inline]
    fn mul(self, other: Self) -> Self::Output {
        Ok(DynQuantity::new(self.value * other.value, (&self.unit * &other.unit)?))
    }
}

impl Div for &DynQuantity {
    type Output = Result<DynQuantity, UnitError>;

    #[inline]
    fn div(self, other: Self) -> Self::Output {
        Ok(DynQuantity::new(self.value / other.value, (&self.unit / &other.unit)?))
    }
}

owned_operators!(DynQuantity: Add add, Sub sub, Mul mul, Div div, Rem rem);

macro_rules! with_numbers {
    ($($type:ty),+) => {$(
        impl Mul<f64> for $type {
            type Output = Result<DynQuantity, UnitError>;

            fn mul(self, factor: f64) -> Self::Output {
                self.with_value(self.value * factor)
            }
        }

        impl Div<f64> for $type {
            type Output = Result<DynQuantity, UnitError>;

            fn div(self, divisor: f64) -> Self::Output {
                self.with_value(self.value / divisor)
            }
        }

        #[diagnostic::do_not_recommend]
        impl Mul<$type> for f64 {
            type Output = Result<DynQuantity, UnitError>;

            fn mul(self, quantity: $type) -> Self::Output {
                quantity * self
            }
        }

        #[diagnostic::do_not_recommend]
        impl Div<$type> for f64 {
            type Output = Result<DynQuantity, UnitError>;

            fn div(self, quantity: $type) -> Self::Output {
                Ok(DynQuantity::new(self / quantity.value, quantity.unit.pow(-1)?))
            }
        }

        impl Neg for $type {
            type Output = Result<DynQuantity, UnitError>;

            fn neg(self) -> Self::Output {
                self.with_value(-self.value)
            }
        }
    )+};
}

with_numbers!(DynQuantity, &DynQuantity);

impl PartialEq for DynQuantity {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for DynQuantity {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.compare(other).ok().flatten()
    }
}

/// For numbers that `f64` holds exactly. Cast others first.
impl<M: Measure<Number: Into<f64>>> From<M> for DynQuantity
where
    Holding<M>: IsPlainAtRunTime<M>,
{
    fn from(measure: M) -> Self {
        Self::new(measure.value_in_own_unit().into(), DynUnit::of::<M>())
    }
}

impl FromStr for DynQuantity {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Registry::global().parse_quantity(text)
    }
}

impl Display for DynQuantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.print(display_of(), f)
    }
}

impl LowerExp for DynQuantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.print(LowerExp::fmt, f)
    }
}

impl UpperExp for DynQuantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.print(UpperExp::fmt, f)
    }
}

impl fmt::Debug for DynQuantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "DynQuantity({self})")
    }
}
