//! A unit as a value.

use core::fmt;
use core::ops::{Div, Mul};
use core::str::FromStr;

use super::UnitError;
use crate::data::conversion::{Conversion, Frame};
use crate::data::{CoherentUnits, QuantityInfo, Source, Term, Terms, UnitInfo, from_sixths};
use crate::measure::Measure;
use crate::text::buffer::Excerpt;
use crate::text::buffer::displayed;
use crate::text::print::{Label, Style, pad, terms_of};
use crate::text::read::{ParseError, Registry};

/// A unit that is known only at run time.
///
/// Two are equal when they convert with a factor of one, however they are written. As with static measures, a named
/// unit is of its own quantity only, and a formula is of every quantity that has its exponents.
///
/// ```
/// # use units_si::{DynUnit, prelude::*};
/// let unit: DynUnit = "kg*m/s^2".parse()?;
/// assert_eq!(unit, DynUnit::of::<Newton>());
/// assert_eq!(unit.to_string(), "kg⋅m/s²");
/// assert!(!DynUnit::of::<Gray>().is_equivalent(&DynUnit::of::<Sievert>()));
/// # Ok::<(), units_si::ParseError>(())
/// ```
#[derive(Clone)]
pub struct DynUnit {
    pub(crate) terms: Terms,
    /// The unit that gives this one its quantity and origin. A formula has none.
    pub(crate) named: Option<&'static UnitInfo>,
    /// The terms cannot say so, since a difference of kelvins has the kelvin's.
    pub(crate) is_difference: bool,
}

impl DynUnit {
    /// The unit of a pure number.
    pub const ONE: Self = Self::formula(Terms::ONE);

    pub(crate) const fn formula(terms: Terms) -> Self {
        Self { terms, named: None, is_difference: false }
    }

    pub(crate) const fn named(unit: &'static UnitInfo, terms: Terms) -> Self {
        Self { terms, named: Some(unit), is_difference: unit.is_difference() }
    }

    /// The unit of a static measure. A dimension gives that of the measure inside it.
    #[must_use]
    pub const fn of<M: Measure>() -> Self {
        Self {
            terms: *terms_of::<M>(),
            named: const { M::SHAPE.named_unit() },
            is_difference: const { M::SHAPE.is_difference() },
        }
    }

    pub(crate) fn quantity(&self) -> Option<&'static QuantityInfo> {
        self.named?.named_quantity()
    }

    /// Whether it is a reading on a scale with an offset zero.
    #[must_use]
    pub fn is_reading(&self) -> bool {
        self.named.is_some_and(UnitInfo::is_reading)
    }

    /// Whether it is a level in decibels, such as dBm.
    #[must_use]
    pub fn is_level(&self) -> bool {
        self.named.is_some_and(UnitInfo::is_level)
    }

    /// Whether it is a reading or a level. Neither has a sum or a product.
    pub(crate) fn is_point(&self) -> bool {
        self.named.is_some_and(UnitInfo::is_point)
    }

    /// Whether it is a temperature that counts from the true zero.
    pub(crate) fn is_absolute(&self) -> bool {
        !self.is_difference && self.named.is_some_and(UnitInfo::is_absolute)
    }

    /// How it prints.
    pub(crate) fn label(&self) -> Label<'_> {
        Label::of_terms(&self.terms, self.named, self.is_difference)
    }

    /// Whether all its exponents are zero. An angle's are not.
    #[must_use]
    pub fn is_dimensionless(&self) -> bool {
        self.terms.exponents().is_some_and(|exponents| exponents.is_empty())
    }

    /// Whether the two convert to each other.
    #[must_use]
    pub fn is_equivalent(&self, other: &Self) -> bool {
        self.has_quantity_of(other) == Some(true) && self.has_origin_of(other)
    }

    /// Its exponents: the name of each base's quantity, with its power.
    ///
    /// # Errors
    ///
    /// If it has more than 16 bases, or an exponent that is not whole.
    pub fn exponents(&self) -> Result<impl Iterator<Item = (&'static str, i32)> + use<>, UnitError> {
        if self.fractional_exponents()?.any(|(_, _, denominator)| denominator > 1) {
            return Err(UnitError::FractionalExponent);
        }
        Ok(self.fractional_exponents()?.map(|(base, power, _)| (base, power)))
    }

    /// As [`exponents`](Self::exponents), with each power as a numerator and a denominator in lowest terms.
    ///
    /// # Errors
    ///
    /// If it has more than 16 bases.
    pub fn fractional_exponents(&self) -> Result<impl Iterator<Item = (&'static str, i32, u32)> + use<>, UnitError> {
        let exponents = self.terms.exponents().ok_or(UnitError::TooComplex)?;
        Ok((0..).map_while(move |index| exponents.get(index)).map(|(base, sixths)| {
            let (numerator, denominator) = from_sixths(sixths);
            (base.name, numerator, denominator)
        }))
    }

    /// How to turn numbers in this unit into numbers in `target`. Keep it to convert many.
    ///
    /// # Errors
    ///
    /// If the two do not convert.
    pub fn conversion_to(&self, target: &Self) -> Result<Conversion, UnitError> {
        self.with_conversion_to(target, |conversion| *conversion)
    }

    pub(super) fn work_out_conversion(&self, target: &Self) -> Result<Conversion, UnitError> {
        if !self.has_quantity_of(target).ok_or(UnitError::TooComplex)? {
            return Err(self.incompatible_with(target));
        }
        if !self.has_origin_of(target) {
            let is_formula = self.named.is_none() || target.named.is_none();
            return Err(if is_formula { UnitError::FormulaAndReading } else { UnitError::ReadingAndDifference });
        }
        Conversion::new(&self.frame()?, &target.frame()?).ok_or(UnitError::TooComplex)
    }

    /// Whether a number in it is the same in `target`, as far as a glance shows. That spares working out a conversion.
    #[inline]
    pub(crate) fn is_plainly(&self, target: &Self) -> bool {
        let is_alike = || !self.names_another_quantity(target) && !self.is_point() && !target.is_point();
        self.terms.is_written_as(&target.terms)
            && (self.named == target.named || is_alike())
            && self.has_origin_of(target)
    }

    #[cold]
    fn incompatible_with(&self, target: &Self) -> UnitError {
        let lacking = || {
            let mut lacking = target.terms.exponents().filter(|_| self.named.is_none() || target.named.is_none())?;
            lacking.multiply(&self.terms.exponents()?, -1).map(|()| lacking)
        };
        let advice = lacking().filter(|lacking| !lacking.is_empty()).map(|lacking| super::symbols::advice(&lacking));
        UnitError::Incompatible { from: Excerpt::of(self), to: Excerpt::of(target), advice }
    }

    /// The unit to a whole power.
    ///
    /// # Errors
    ///
    /// For a reading or a level, or past the limits of [`UnitError::TooComplex`].
    pub fn pow(&self, power: i32) -> Result<Self, UnitError> {
        self.raised(power, 1)
    }

    /// A root of the unit.
    ///
    /// # Errors
    ///
    /// As for [`pow`](Self::pow), and if the exponents would be finer than halves and thirds.
    pub fn root(&self, degree: u32) -> Result<Self, UnitError> {
        self.check_not_point()?;
        let exponents = self.terms.exponents().ok_or(UnitError::TooComplex)?;
        if !(1..=i32::MAX as u32).contains(&degree) || exponents.root(degree).is_none() {
            return Err(UnitError::NoSuchRoot);
        }
        self.raised(1, degree)
    }

    fn raised(&self, power: i32, root: u32) -> Result<Self, UnitError> {
        self.check_not_point()?;
        Ok(Self::formula(self.terms.raised(power, root).ok_or(UnitError::TooComplex)?))
    }

    /// The unit of a coherent system that has this one's exponents, as a product of bases.
    #[doc(hidden)]
    pub fn in_bases(&self, system: &CoherentUnits) -> Result<Self, UnitError> {
        let terms = self.terms.exponents().and_then(|exponents| system.in_bases(&exponents));
        let named = self.named.and_then(UnitInfo::without_own_zero);
        Ok(Self { terms: terms.ok_or(UnitError::TooComplex)?, named, is_difference: self.is_difference })
    }

    /// The unit of the differences of a temperature, a reading or a level, and for any other unit itself.
    pub(crate) fn step(&self) -> Self {
        match self.named {
            Some(unit) if self.is_point() => Self::named(unit.step(), Terms::single(Term::unit(unit.step(), 1))),
            _ => Self { is_difference: self.is_difference || self.is_absolute(), ..self.clone() },
        }
    }

    pub(crate) fn frame(&self) -> Result<Frame, UnitError> {
        let scale = self.terms.scale().ok_or(UnitError::TooComplex)?;
        Ok(self.named.map_or(Frame::linear(scale), |unit| unit.frame_with(scale)))
    }

    pub(crate) fn check_not_point(&self) -> Result<(), UnitError> {
        match self.named.map(|unit| unit.source) {
            Some(Source::Reading(_)) => Err(UnitError::ReadingArithmetic),
            Some(Source::Level { .. }) => Err(UnitError::LevelArithmetic),
            _ => Ok(()),
        }
    }

    /// `None` past the limit on bases.
    fn has_quantity_of(&self, other: &Self) -> Option<bool> {
        Some(!self.names_another_quantity(other) && self.terms.exponents()?.equals(&other.terms.exponents()?))
    }

    #[inline]
    fn names_another_quantity(&self, other: &Self) -> bool {
        self.quantity().zip(other.quantity()).is_some_and(|(own, others)| own.id() != others.id())
    }

    /// The two tags of `typelevel/origin.rs`, at run time.
    #[inline]
    fn has_origin_of(&self, other: &Self) -> bool {
        let refuses = |place: &Self, step: &Self| {
            (step.is_difference && (place.is_reading() || place.is_absolute()))
                || (step.named.is_none() && place.is_reading())
        };
        !refuses(self, other) && !refuses(other, self)
    }

    #[inline]
    fn times_power(&self, other: &Self, power: i32) -> Result<Self, UnitError> {
        self.check_not_point().and(other.check_not_point())?;
        let mut product = Self::formula(self.terms);
        product.terms.multiply(&other.terms, power).ok_or(UnitError::TooComplex)?;
        Ok(product)
    }
}

impl PartialEq for DynUnit {
    fn eq(&self, other: &Self) -> bool {
        (self.terms.is_written_as(&other.terms)
            && (self.named, self.is_difference) == (other.named, other.is_difference))
            || (self.is_equivalent(other) && self.frame().is_ok_and(|frame| other.frame() == Ok(frame)))
    }
}

impl Mul for &DynUnit {
    type Output = Result<DynUnit, UnitError>;

    #[inline]
    fn mul(self, other: Self) -> Self::Output {
        self.times_power(other, 1)
    }
}

impl Div for &DynUnit {
    type Output = Result<DynUnit, UnitError>;

    #[inline]
    fn div(self, other: Self) -> Self::Output {
        self.times_power(other, -1)
    }
}

/// The owned forms of operators that are written for references.
macro_rules! owned_operators {
    ($type:ident: $($operator:ident $method:ident),+) => {$(
        impl $operator for $type {
            type Output = Result<$type, UnitError>;

            fn $method(self, other: Self) -> Self::Output {
                (&self).$method(&other)
            }
        }

        impl $operator<&$type> for $type {
            type Output = Result<$type, UnitError>;

            fn $method(self, other: &Self) -> Self::Output {
                (&self).$method(other)
            }
        }

        impl $operator<$type> for &$type {
            type Output = Result<$type, UnitError>;

            fn $method(self, other: $type) -> Self::Output {
                self.$method(&other)
            }
        }
    )+};
}
pub(super) use owned_operators;

owned_operators!(DynUnit: Mul mul, Div div);

impl TryFrom<&'static UnitInfo> for DynUnit {
    type Error = UnitError;

    fn try_from(unit: &'static UnitInfo) -> Result<Self, UnitError> {
        Ok(Self::named(unit, Terms::of_unit(unit).ok_or(UnitError::TooComplex)?))
    }
}

impl FromStr for DynUnit {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Registry::global().parse_unit(text)
    }
}

impl fmt::Display for DynUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let style = Style::of(f);
        pad(f, &displayed(|f| self.label().write(f, style)))
    }
}

impl fmt::Debug for DynUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "DynUnit({self})")
    }
}
