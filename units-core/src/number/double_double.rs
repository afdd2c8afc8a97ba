//! `twofloat::TwoFloat`, whose conversions keep its 106 bits.

use twofloat::TwoFloat;

use super::float::round_float;
use super::{Conversion, ConversionError, ExactNumber, FromExact, Number, Round, Rounding, Signed};
use crate::exact::Fraction;

fn pair([high, low]: [f64; 2]) -> TwoFloat {
    if high.is_finite() { TwoFloat::new_add(high, low) } else { high.into() }
}

fn fraction(number: TwoFloat) -> Option<Fraction> {
    Some(Fraction::of_float(number.hi())?.plus(&Fraction::of_float(number.lo())?))
}

impl Number for TwoFloat {
    type Abilities = Signed;

    #[inline]
    fn converted(self, conversion: &Conversion) -> Self {
        let steps = &conversion.steps;
        if !conversion.is_straight() {
            self.hi().converted(conversion).into()
        } else if !self.hi().is_finite() {
            self
        } else if steps.excess != 0 {
            let value = fraction(self);
            let rounded = value.map(|value| crate::exact::Rounded::new(&conversion.exact.apply(&value)));
            rounded.map_or(self, |rounded| pair([rounded.double, rounded.residual]))
        } else if steps.divides && steps.constant.residual == 0.0 {
            // Only by a plain float: twofloat 0.8 divides by another `TwoFloat` with half the precision.
            (self - pair([steps.offset.double, steps.offset.residual])) / steps.constant.double
        } else {
            self * pair(conversion.precise_factor()) + pair(conversion.precise_offset())
        }
    }

    fn exactly(self) -> Option<ExactNumber> {
        fraction(self).map(Into::into)
    }

    fn from_exactly(number: &ExactNumber) -> Result<Self, ConversionError> {
        Self::from_exact(number)
    }

    fn try_converted(self, conversion: &Conversion) -> Result<Self, ConversionError> {
        self.hi().try_converted(conversion)?;
        Ok(if conversion.is_identity { self } else { self.converted(conversion) })
    }
}

impl Round for TwoFloat {
    fn rounded(self, rounding: Rounding) -> Self {
        round_float(self, rounding)
    }
}

impl FromExact for TwoFloat {
    fn from_exact(number: &ExactNumber) -> Result<Self, ConversionError> {
        number.rounded(|rounded| rounded.double).map(|rounded| pair([rounded.double, rounded.residual]))
    }

    /// It prints as its two parts: `1 + 0.00000000000000001`. A sum of any other two numbers is not that form.
    fn read_own_form(text: &str) -> Option<(Self, &str)> {
        let (high, rest) = text.split_once(' ')?;
        let (sign, rest) = rest.split_once(' ')?;
        let sign = ["-", "+"].iter().position(|known| *known == sign)? as f64 * 2.0 - 1.0;
        let low = rest.split(|c: char| c.is_whitespace() || !c.is_ascii()).next()?;
        let number = Self::try_from((high.parse::<f64>().ok()?, sign * low.parse::<f64>().ok()?)).ok()?;
        Some((number, &rest[low.len()..]))
    }
}
