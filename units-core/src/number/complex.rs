//! `num_complex::Complex`, for impedances and phasors.

use core::str::FromStr;

use num_complex::Complex;
use num_traits::Num;

use super::{Basic, Conversion, ConversionError, Domain, ExactNumber, FromExact, Number, Precision, or_panic};
use crate::number::route::Route;

impl<T: Number + Num> Number for Complex<T> {
    type Abilities = Basic;
    const DOMAIN: Domain = T::DOMAIN;

    #[track_caller]
    fn converted(self, conversion: &Conversion) -> Self {
        Self::new(self.re.converted(conversion), self.im.converted(&or_panic(for_imaginary(self, conversion))))
    }

    #[inline(always)]
    fn converted_by<R: Route>(self) -> Self {
        if const { R::CONVERSION.is_straight() && R::CONVERSION.offset() == 0.0 } {
            Self::new(self.re.converted_by::<R>(), self.im.converted_by::<R>())
        } else {
            self.converted(R::CONVERSION)
        }
    }

    fn try_converted(self, conversion: &Conversion) -> Result<Self, ConversionError> {
        Ok(Self::new(self.re.try_converted(conversion)?, self.im.try_converted(&for_imaginary(self, conversion)?)?))
    }

    fn for_printing(self, precision: Precision) -> Self {
        Self::new(self.re.for_printing(precision), self.im.for_printing(precision))
    }
}

fn for_imaginary<T: Num>(number: Complex<T>, conversion: &Conversion) -> Result<Conversion, ConversionError> {
    if conversion.is_straight() || number.im.is_zero() {
        Ok(conversion.without_offset())
    } else {
        Err(ConversionError::NotReal)
    }
}

impl<T: FromExact + Num + FromStr> FromExact for Complex<T> {
    fn from_exact(number: &ExactNumber) -> Result<Self, ConversionError> {
        Ok(Self::new(T::from_exact(number)?, T::zero()))
    }

    /// `3+4i` or `3+4j`. The unit must not start with a letter right after it, since `3in` is no complex number.
    fn read_own_form(text: &str) -> Option<(Self, &str)> {
        let word = text.split(|c: char| c.is_whitespace() || !c.is_ascii()).next()?;
        let number = word.ends_with(['i', 'j']).then(|| word.parse().ok())??;
        Some((number, &text[word.len()..]))
    }
}
