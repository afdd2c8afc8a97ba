//! What can go wrong in run-time arithmetic.

use core::fmt;

use crate::number::ConversionError;
use crate::text::buffer::Excerpt;

/// Why an operation on run-time units failed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum UnitError {
    /// The two units measure different things.
    #[non_exhaustive]
    Incompatible {
        /// The unit that was to be converted.
        from: Excerpt,
        /// The unit that it was to be converted to.
        to: Excerpt,
        /// Where one is a formula: whether to divide `from` or to multiply it, and by what.
        #[doc(hidden)]
        advice: Option<(bool, Excerpt)>,
    },
    /// One is a temperature or a reading, and the other only a difference.
    ReadingAndDifference,
    /// One is a reading with an offset, and the other a formula.
    FormulaAndReading,
    /// A sum, product, power or negation of a reading.
    ReadingArithmetic,
    /// A reading minus something that is both a reading and a difference, as a bar is.
    AmbiguousDifference,
    /// A root of degree zero, or one whose exponents would be finer than halves and thirds.
    NoSuchRoot,
    /// The unit has more than 32 different factors or 16 bases, an exponent beyond ±127, or too intricate a size.
    TooComplex,
    /// The number does not fit its type.
    Number(ConversionError),
    /// An exponent is a fraction, where whole ones were asked for.
    FractionalExponent,
    /// A sum, product, power or negation of a level, or a level taken from a linear measure.
    LevelArithmetic,
}

impl fmt::Display for UnitError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Incompatible { from, to, advice } => {
                write!(f, "`{from}` and `{to}` measure different things")?;
                let Some((divides, factor)) = advice else { return Ok(()) };
                let verb = if *divides { "divide" } else { "multiply" };
                return write!(f, "; {verb} the first by something in `{factor}`");
            }
            Self::ReadingAndDifference => "a reading and a difference between readings do not convert to each other; a difference of kelvins is `ΔK`",
            Self::FormulaAndReading => "a formula is never a reading with an offset; add it to a reading, or convert it to a unit such as K or bar first",
            Self::ReadingArithmetic => "readings have no sum, product, power or sign; convert to an absolute unit first",
            Self::LevelArithmetic => "levels have no sum, product or sign; add a gain in dB, or add the powers in watts",
            Self::AmbiguousDifference => {
                "subtracting this from a reading could mean two things; convert it to a reading or to a difference first"
            }
            Self::NoSuchRoot => "the exponents of this root would not be wholes, halves or thirds",
            Self::FractionalExponent => "an exponent is not whole; `fractional_exponents` gives it",
            Self::TooComplex => "the unit is too complex: the limits are 32 different factors and exponents within ±127",
            Self::Number(error) => return error.fmt(f),
        })
    }
}

impl core::error::Error for UnitError {}

impl From<ConversionError> for UnitError {
    fn from(error: ConversionError) -> Self {
        Self::Number(error)
    }
}
