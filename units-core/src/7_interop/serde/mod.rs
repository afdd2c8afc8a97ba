//! Stored measures, with the feature `serde`.
//!
//! A human-readable format stores `"42 mm"`, and reads that in any fitting unit, or `{ value = 42, unit = "mm" }`.
//! A compact format stores a static measure's bare number. The manual gives the whole of format 1.

mod dynamic;
mod readable;

use core::fmt::Display;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use self::readable::{Readable, Target};
use crate::number::{ExactNumber, FromExact};
use crate::text::print::{Label, Printed};
use crate::text::read::{ParseError, Registry};
use crate::types::measure::Measure;

#[doc(hidden)]
pub fn serialize<M: Measure<Number: Serialize + Display>, S: Serializer>(
    measure: &M,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    if serializer.is_human_readable() {
        // The field's type says the role, so a dimension is stored without it.
        let label = const { Label::of::<M>() };
        serializer.collect_str(&Printed { number: measure.value(), format: Display::fmt, label, role: None })
    } else {
        measure.value().serialize(serializer)
    }
}

#[doc(hidden)]
pub fn deserialize<'de, M, D>(deserializer: D, allows_bare: bool) -> Result<M, D::Error>
where
    M: Measure<Number: Deserialize<'de> + FromExact>,
    D: Deserializer<'de>,
{
    if deserializer.is_human_readable() {
        deserializer.deserialize_any(Readable::<Static<M>>::new(allows_bare)).map(|measure| measure.0)
    } else {
        Deserialize::deserialize(deserializer).map(M::from_number)
    }
}

struct Static<M>(M);

impl<M: Measure<Number: FromExact>> Target for Static<M> {
    const EXAMPLE: Option<Label<'static>> = Some(Label::of::<M>());

    fn from_text(text: &str) -> Result<Self, ParseError> {
        Registry::global().parse(text).map(Self)
    }

    fn from_parts(number: ExactNumber, unit: &str) -> Result<Self, ParseError> {
        Registry::global().parse_parts(number, unit).map(Self)
    }

    fn from_bare(number: ExactNumber) -> Result<Self, ParseError> {
        let number =
            M::Number::from_exact(&number).map_err(|cause| ParseError::Unrepresentable { span: 0..0, cause })?;
        Ok(Self(M::from_number(number)))
    }
}

/// For a field that is stored as a bare number in its own unit. It still reads text with a unit.
///
/// ```
/// # use units_si::prelude::*;
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Sample {
///     #[serde(with = "units_si::serde::bare_number")]
///     depth_mm: Millimeter,
/// }
/// let sample: Sample = serde_json::from_str(r#"{"depth_mm": 4.5}"#)?;
/// assert_eq!(sample.depth_mm, Millimeter(4.5));
/// # Ok::<(), serde_json::Error>(())
/// ```
pub mod bare_number {
    use super::{Deserialize, Deserializer, FromExact, Measure, Serialize, Serializer};

    /// Writes the number alone.
    ///
    /// # Errors
    ///
    /// Those of the format.
    pub fn serialize<M: Measure<Number: Serialize>, S: Serializer>(
        measure: &M,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        measure.value().serialize(serializer)
    }

    /// Reads a bare number, or any form that the measure itself reads.
    ///
    /// # Errors
    ///
    /// If the value is none of these, or does not fit.
    pub fn deserialize<'de, M, D>(deserializer: D) -> Result<M, D::Error>
    where
        M: Measure<Number: Deserialize<'de> + FromExact>,
        D: Deserializer<'de>,
    {
        super::deserialize(deserializer, true)
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde {
    ([$($g:tt)*] $type:ty, $number:ty, [$($w:tt)*]) => {
        impl<$($g)*> __p::Serialize for $type
        where $number: __p::Serialize + __p::Display, $($w)* {
            fn serialize<__S: __p::Serializer>(&self, serializer: __S) -> __p::Result<__S::Ok, __S::Error> {
                $crate::serde::serialize(self, serializer)
            }
        }

        impl<'de, $($g)*> __p::Deserialize<'de> for $type
        where $number: __p::Deserialize<'de> + $crate::number::FromExact, $($w)* {
            fn deserialize<__D: __p::Deserializer<'de>>(deserializer: __D) -> __p::Result<Self, __D::Error> {
                $crate::serde::deserialize(deserializer, false)
            }
        }
    };
}
