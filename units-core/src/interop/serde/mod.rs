//! Stored measures, with the feature `serde`.
//!
//! A human-readable format stores `"42 mm"`, and reads that in any fitting unit, or `{ value = 42, unit = "mm" }`.
//! A compact format stores a static measure's bare number. The manual gives the whole of format 1.
//!
//! Inside `flatten` or a tagged or untagged enum, serde reads from a buffer that calls itself human-readable, so a
//! compact format cannot read its bare number back. Give such a field [`with_unit`].

pub(crate) mod adapters;
pub(crate) mod containers;
mod dynamic;
#[cfg(feature = "alloc")]
mod preferences;
mod readable;

use core::fmt::{Display, Write};
use core::marker::PhantomData;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub use self::adapters::{Reads, Writes, bare_number, with_unit};
use self::readable::{Readable, Target};
use crate::measure::{Measure, range};
use crate::number::{ExactNumber, FromExact, display_of, shortest};
use crate::text::buffer::Buffer;
use crate::text::print::{Label, Printed, Style, symbols, write_symbol};
use crate::text::read::{ParseError, Registry};

static GLOBAL: Registry = Registry::global();

#[doc(hidden)]
pub fn serialize<M: Measure<Number: Serialize + Display>, S: Serializer>(
    measure: &M,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    if serializer.is_human_readable() {
        write_text(measure, serializer)
    } else {
        measure.value_in_own_unit().serialize(serializer)
    }
}

fn write_text<M: Measure<Number: Display>, S: Serializer>(measure: &M, serializer: S) -> Result<S::Ok, S::Error> {
    // The field's type says the role, so a dimension is stored without it.
    let label = const { Label::of::<M>() };
    let (number, mut text) = (measure.value_in_own_unit(), Buffer::<48>::new());
    // A format escapes one piece of text much sooner than three.
    let written = shortest::with_display(number, |digits| {
        text.write_str(digits)?;
        match const { symbols(M::SHAPE.without_role()) } {
            Some(symbols) => write_symbol(symbols, Style::Symbols, &mut text),
            None => label.write_after_number(&mut text, Style::Symbols),
        }
    });
    match written {
        Some(Ok(())) => serializer.serialize_str(text.as_str()),
        _ => serializer.collect_str(&Printed { number, format: display_of(), label, role: None }),
    }
}

#[doc(hidden)]
pub fn deserialize<'de, M, D>(deserializer: D, allows_bare: bool) -> Result<M, D::Error>
where
    M: Measure<Number: Deserialize<'de> + FromExact>,
    D: Deserializer<'de>,
{
    read(&GLOBAL, deserializer, allows_bare)
}

fn read<'de, M, D>(registry: &Registry, deserializer: D, allows_bare: bool) -> Result<M, D::Error>
where
    M: Measure<Number: Deserialize<'de> + FromExact>,
    D: Deserializer<'de>,
{
    if deserializer.is_human_readable() {
        Readable::<Static<M>> { registry, allows_bare, target: PhantomData }.read(deserializer)
    } else {
        read_number(deserializer)
    }
}

fn read_number<'de, M: Measure<Number: Deserialize<'de>>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<M, D::Error> {
    let measure = M::__try_from_number(Deserialize::deserialize(deserializer)?);
    measure.map_err(|cause| serde::de::Error::custom(ParseError::unheld::<M>(0..0, cause)))
}

struct Static<M>(M);

impl<'de, M: Measure<Number: Deserialize<'de> + FromExact>> Target<'de> for Static<M> {
    type Value = M;
    const UNIT: Option<Label<'static>> = Some(Label::of::<M>());
    const IS_FLOAT: bool = matches!(<M::Number as crate::number::Number>::DOMAIN, crate::number::Domain::Floats);

    fn from_text(registry: &Registry, text: &str) -> Result<M, ParseError> {
        registry.parse(text)
    }

    fn from_parts(registry: &Registry, number: &ExactNumber, unit: &str) -> Result<M, ParseError> {
        registry.parse_parts(number, unit)
    }

    fn from_bare(number: ExactNumber) -> Result<M, ParseError> {
        range::from_exact(&number).map_err(|cause| ParseError::unheld::<M>(0..0, cause))
    }

    fn from_own_form<D: Deserializer<'de>>(_: &Registry, deserializer: D) -> Result<M, D::Error> {
        read_number(deserializer)
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde {
    ([$($g:tt)*] $type:ty, $number:ty, [$($w:tt)*]) => {
        impl<$($g)*> __p::Serialize for $type
        where $number: __p::Serialize + __p::Display, $($w)* {
            fn serialize<AnySerializer: __p::Serializer>(
                &self,
                serializer: AnySerializer,
            ) -> __p::Result<AnySerializer::Ok, AnySerializer::Error> {
                $crate::serde::serialize(self, serializer)
            }
        }

        impl<'de, $($g)*> __p::Deserialize<'de> for $type
        where $number: __p::Deserialize<'de> + $crate::number::FromExact, $($w)* {
            fn deserialize<AnyDeserializer: __p::Deserializer<'de>>(
                deserializer: AnyDeserializer,
            ) -> __p::Result<Self, AnyDeserializer::Error> {
                $crate::serde::deserialize(deserializer, false)
            }
        }
    };
}
