//! Why a text was not read.

pub(super) mod description;
mod meant;
pub(super) mod suggestion;

use core::fmt;
use core::ops::Range;

use crate::data::{Prefix, UnitInfo};
use crate::measure::Measure;
use crate::number::ConversionError;
use crate::text::buffer::Excerpt;

/// Why a text was not read. Every variant has the `span` of bytes at fault.
///
/// ```
/// # use units_si::prelude::*;
/// let error = "3 s".parse::<Meter>().unwrap_err();
/// assert_eq!(error.to_string(), "expected a length, found a time");
/// assert_eq!(error.span(), 2..3);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the fields are told with their variants")]
pub enum ParseError {
    /// The text does not start with a number.
    #[non_exhaustive]
    MissingNumber { span: Range<usize> },
    /// A number has no unit.
    #[non_exhaustive]
    MissingUnit { span: Range<usize> },
    /// A number's digits, marks or fraction make no sense, for this `reason`.
    #[non_exhaustive]
    MalformedNumber { span: Range<usize>, reason: &'static str },
    /// The comma in a `number` such as `4,500` could be a decimal mark or group the digits.
    #[non_exhaustive]
    AmbiguousComma { span: Range<usize>, number: Excerpt },
    /// The measure's type cannot hold the value, for this `cause`.
    #[non_exhaustive]
    Unrepresentable { span: Range<usize>, cause: ConversionError },
    /// The value is outside the `range` of the `dimension`.
    #[non_exhaustive]
    OutsideRange { span: Range<usize>, dimension: &'static str, range: Excerpt },
    /// No `unit` is spelled so. The `suggestion` is the nearest spelling that is known and fits.
    #[non_exhaustive]
    UnknownUnit {
        span: Range<usize>,
        unit: Excerpt,
        suggestion: Option<Excerpt>,
        #[doc(hidden)]
        __suggested: Option<Suggested>,
    },
    /// The `unit` has several `meanings` that fit.
    #[non_exhaustive]
    AmbiguousUnit { span: Range<usize>, unit: Excerpt, meanings: Meanings },
    /// A gauge pressure or the like is expected, and the `unit` does not say which zero it counts from.
    #[non_exhaustive]
    AmbiguousZero { span: Range<usize>, unit: Excerpt },
    /// In a formula such as `J/kg K`, it is not clear how far the denominator reaches.
    #[non_exhaustive]
    AmbiguousDenominator { span: Range<usize> },
    /// A text such as `5ft3 in` could be mixed units or a power.
    #[non_exhaustive]
    AmbiguousDigit { span: Range<usize> },
    /// The unit is not of the `expected` quantity, but of the one `found`. Both are in words.
    #[non_exhaustive]
    WrongQuantity {
        span: Range<usize>,
        expected: Excerpt,
        found: Excerpt,
        #[doc(hidden)]
        __meant: Option<Suggested>,
    },
    /// Mixed units do not go from large to small, or one of them is a reading or has a sign.
    #[non_exhaustive]
    MalformedMix { span: Range<usize> },
    /// A root leaves an exponent that is not whole where one is expected, or is finer than halves and thirds.
    #[non_exhaustive]
    FractionalExponent { span: Range<usize> },
    /// What was `found` has no place there; something else was `expected`.
    #[non_exhaustive]
    Syntax { span: Range<usize>, expected: &'static str, found: Excerpt },
    /// The text passes a `limit`.
    #[non_exhaustive]
    PastLimit { span: Range<usize>, limit: TextLimit },
    /// The text is a range such as `5-10 mm`, or has a tolerance such as `± 0.1`.
    #[non_exhaustive]
    RangeOrTolerance { span: Range<usize> },
}

/// The limits on a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TextLimit {
    /// 4096 bytes.
    Length,
    /// 32 levels of parentheses.
    Depth,
    /// Exponents within ±127.
    Exponent,
    /// 32 different factors or parts, 16 bases, and a size that can be held exactly.
    Factors,
}

/// What an ambiguous unit could mean. It prints as a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Meanings {
    units: [Option<&'static UnitInfo>; 4],
    prefixes: [Prefix; 4],
    has_more: bool,
}

impl Meanings {
    pub(crate) fn new(meanings: impl Iterator<Item = (&'static UnitInfo, Prefix)>) -> Self {
        let mut list = Self { units: [None; 4], prefixes: [Prefix::NONE; 4], has_more: false };
        for (index, (unit, prefix)) in meanings.enumerate() {
            match list.units.get_mut(index) {
                Some(slot) => (*slot, list.prefixes[index]) = (Some(unit), prefix),
                None => list.has_more = true,
            }
        }
        list
    }
}

impl fmt::Display for Meanings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (unit, prefix)) in self.units.iter().flatten().zip(self.prefixes).enumerate() {
            let (name, symbol) = prefix.spelling();
            let separator = if index == 0 { "" } else { " or " };
            write!(f, "{separator}`{symbol}{}` ({name}{})", unit.symbol(), unit.name())?;
        }
        if self.has_more { f.write_str(" or others") } else { Ok(()) }
    }
}

/// The unit that a suggestion spells, where the spelling is not its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Suggested(&'static UnitInfo, Prefix);

impl ParseError {
    pub(crate) fn unknown(span: Range<usize>, unit: Excerpt) -> Self {
        Self::UnknownUnit { span, unit, suggestion: None, __suggested: None }
    }

    /// The error for a number that the measure `M` cannot hold.
    pub(crate) fn unheld<M: Measure>(span: Range<usize>, cause: ConversionError) -> Self {
        match const { (M::SHAPE.role_name(), M::SHAPE.range()) } {
            (Some(dimension), Some(range)) if M::__HAS_RANGE && cause == ConversionError::OutsideRange => {
                Self::OutsideRange { span, dimension, range: Excerpt::of(range) }
            }
            _ => Self::Unrepresentable { span, cause },
        }
    }

    /// The bytes of the text that are at fault. It is empty where something is missing.
    pub fn span(&self) -> Range<usize> {
        self.clone().span_mut().clone()
    }

    /// The same error, for a text that was rewritten before it was read.
    pub(crate) fn with_span(mut self, span: Range<usize>) -> Self {
        *self.span_mut() = span;
        self
    }

    fn span_mut(&mut self) -> &mut Range<usize> {
        match self {
            Self::MissingNumber { span }
            | Self::MissingUnit { span }
            | Self::MalformedNumber { span, .. }
            | Self::AmbiguousComma { span, .. }
            | Self::Unrepresentable { span, .. }
            | Self::OutsideRange { span, .. }
            | Self::UnknownUnit { span, .. }
            | Self::AmbiguousUnit { span, .. }
            | Self::AmbiguousZero { span, .. }
            | Self::AmbiguousDenominator { span }
            | Self::AmbiguousDigit { span }
            | Self::WrongQuantity { span, .. }
            | Self::MalformedMix { span }
            | Self::RangeOrTolerance { span }
            | Self::FractionalExponent { span }
            | Self::Syntax { span, .. }
            | Self::PastLimit { span, .. } => span,
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::MissingNumber { .. } => f.write_str("expected a number at the start, and then its unit"),
            Self::MissingUnit { .. } => f.write_str("a unit is missing"),
            Self::MalformedNumber { reason, .. } => write!(f, "not a valid number: {reason}"),
            Self::AmbiguousComma { number, .. } => {
                let (whole, rest) = number.as_str().split_once(',').unwrap_or_default();
                write!(
                    f,
                    "the comma in `{number}` could be a decimal mark or group digits; write {whole}.{rest} or {whole}{rest}"
                )
            }
            Self::Unrepresentable { cause, .. } => f.write_str(match cause {
                ConversionError::OutOfRange => "the value is out of range for its type of number",
                ConversionError::NotWhole => "the value is not a whole number of the expected unit",
                ConversionError::Inexact => "the value cannot be held exactly in its type of number",
                ConversionError::NotANumber => {
                    "its type of number cannot hold NaN, or the amount is negative and has no level"
                }
                other => return other.fmt(f),
            }),
            Self::OutsideRange { dimension, range, .. } => write!(f, "the value is outside the range of `{dimension}`, which is {range}"),
            Self::UnknownUnit { unit, suggestion: None, .. } => write!(f, "unknown unit `{unit}`"),
            Self::UnknownUnit { unit, suggestion: Some(nearest), __suggested, .. } => {
                write!(f, "unknown unit `{unit}`; did you mean `{nearest}`")?;
                match __suggested {
                    Some(Suggested(unit, prefix)) => write!(f, " ({}{})?", prefix.spelling().0, unit.name()),
                    None => f.write_str("?"),
                }
            }
            Self::AmbiguousUnit { unit, meanings, .. } => write!(f, "`{unit}` is ambiguous: it could be {meanings}"),
            Self::AmbiguousZero { unit, .. } => {
                write!(f, "`{unit}` says neither gauge nor absolute; write a unit that does, such as `psig` or `psia`")
            }
            Self::AmbiguousDenominator { .. } => {
                f.write_str("it is ambiguous how far the denominator reaches; add parentheses, as in J/(kg⋅K)")
            }
            Self::AmbiguousDigit { .. } => f.write_str(
                "a digit after a unit is ambiguous here: put a space before a number, or `^` before a power",
            ),
            Self::WrongQuantity { expected, found, __meant, .. } => {
                write!(f, "expected {expected}, found {found}")?;
                let Some(Suggested(unit, prefix)) = __meant else { return Ok(()) };
                let (name, symbol) = prefix.spelling();
                write!(f, "; did you mean `{symbol}{}` ({name}{})?", unit.symbol(), unit.name())
            }
            Self::MalformedMix { .. } => {
                f.write_str("mixed units must go from large to small, with one sign for the whole and no readings")
            }
            Self::RangeOrTolerance { .. } => {
                f.write_str("this is a range or a tolerance; expected one number and its unit")
            }
            Self::FractionalExponent { .. } => f.write_str(
                "exponents are wholes, halves or thirds: this leaves one that is finer than halves and thirds, or is not \
                 whole where it must be",
            ),
            Self::Syntax { expected, found, .. } if found.as_str().is_empty() => {
                write!(f, "expected {expected}, found the end of the text")
            }
            Self::Syntax { expected, found, .. } => write!(f, "expected {expected}, found `{found}`"),
            Self::PastLimit { limit, .. } => f.write_str(match limit {
                TextLimit::Length => "the text is too long: the limit is 4096 bytes",
                TextLimit::Depth => "parentheses are nested too deeply: the limit is 32 levels",
                TextLimit::Exponent => "an exponent is out of range: the limit is ±127",
                TextLimit::Factors => {
                    "the unit is too complex: the limit is 32 different factors, of a size that can be held exactly"
                }
            }),
        }
    }
}

impl core::error::Error for ParseError {}
