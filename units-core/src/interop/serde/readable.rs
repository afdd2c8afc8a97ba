//! The forms that human-readable formats may hold: text, `{value, unit}`, and on request a bare number.

use core::fmt::{self, Write};
use core::marker::PhantomData;

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer, StrDeserializer};
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::number::ExactNumber;
use crate::text::buffer::Buffer;
use crate::text::print::{Label, Style};
use crate::text::read::{ParseError, Registry};
use crate::text::written::as_written;

/// The key under which serde_json hands over a number, when any crate turns on its `arbitrary_precision`.
const JSON_NUMBER: &str = "$serde_json::private::Number";

/// The key under which quick-xml hands over the text of an element.
const XML_TEXT: &str = "$text";

const FIELDS: &[&str] = &["value", "unit"];

/// What those forms are read into.
pub(super) trait Target<'de> {
    type Value;
    /// Its unit, where that is known.
    const UNIT: Option<Label<'static>>;
    const IS_FLOAT: bool;

    fn from_text(registry: &Registry, text: &str) -> Result<Self::Value, ParseError>;
    fn from_parts(registry: &Registry, number: &ExactNumber, unit: &str) -> Result<Self::Value, ParseError>;
    fn from_bare(number: ExactNumber) -> Result<Self::Value, ParseError>;
    /// From a bare number that stores itself in parts, as a complex one does.
    fn from_own_form<D: Deserializer<'de>>(registry: &Registry, deserializer: D) -> Result<Self::Value, D::Error>;
}

/// The methods of a visitor for each type of number. They all go to `self.number`.
macro_rules! visit_numbers {
    () => {
        visit_numbers!(visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128);
    };
    ($($method:ident: $integer:ty),+) => {$(
        fn $method<E: de::Error>(self, value: $integer) -> Result<Self::Value, E> {
            self.number(ExactNumber::of_integer(value))
        }
    )+};
}

pub(super) struct Readable<'a, T> {
    pub(super) registry: &'a Registry,
    pub(super) allows_bare: bool,
    pub(super) target: PhantomData<T>,
}

impl<'de, T: Target<'de>> Readable<'_, T> {
    pub(super) fn read<D: Deserializer<'de>>(self, deserializer: D) -> Result<T::Value, D::Error> {
        // serde-xml-rs holds only text and refuses `deserialize_any`. Serde has no way to ask a format, or to try twice.
        if core::any::type_name::<D::Error>().starts_with("serde_xml_rs::") {
            deserializer.deserialize_string(self)
        } else {
            deserializer.deserialize_any(self)
        }
    }

    fn number<E: de::Error>(self, number: ExactNumber) -> Result<T::Value, E> {
        // A pure number prints with no unit, and csv then hands it back as a number.
        if self.allows_bare || T::UNIT.is_none_or(Label::is_blank) {
            return T::from_bare(number).map_err(E::custom);
        }
        Err(E::custom(format_args!(
            "a bare number has no unit; expected {}. Give the field `units_si::serde::with_unit` to write the unit in \
             every format, or `bare_number` to do without it",
            &self as &dyn de::Expected
        )))
    }

    /// A map whose first key is neither of [`FIELDS`].
    fn other_form<A: MapAccess<'de>>(self, key: &str, mut map: A) -> Result<T::Value, A::Error> {
        match key {
            JSON_NUMBER => self.number(map.next_value_seed(AnyNumber)?),
            XML_TEXT => {
                let mut text = Buffer::new();
                map.next_value_seed(ShortText("an amount of at most 255 bytes", &mut text))?;
                ended(map).and_then(|()| self.visit_str(text.as_str()))
            }
            _ if self.allows_bare && !T::IS_FLOAT => {
                T::from_own_form(self.registry, MapAccessDeserializer::new(Resumed { key: Some(key), map }))
            }
            _ => Err(de::Error::unknown_field(key, FIELDS)),
        }
    }
}

impl<'de, T: Target<'de>> Visitor<'de> for Readable<'_, T> {
    type Value = T::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number and its unit, such as \"42")?;
        match T::UNIT {
            Some(unit) => unit.write_after_number(f, Style::Symbols)?,
            None => f.write_str(" mm")?,
        }
        f.write_char('"')
    }

    visit_numbers!();

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<T::Value, E> {
        let has_few_digits = || {
            let mut short = Buffer::<32>::new();
            write!(short, "{value:.14e}").is_ok() && short.as_str().parse() == Ok(value)
        };
        if T::UNIT.is_some_and(Label::is_blank)
            && !(T::IS_FLOAT || self.allows_bare || value.is_nan() || has_few_digits())
        {
            return Err(E::custom(
                "the format read this number as an `f64`, which may have dropped some of its digits",
            ));
        }
        self.number(as_written(value))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T::Value, E> {
        // Some types of number, such as decimals, store themselves as text.
        match self.allows_bare.then(|| self.registry.parse_bare_number(text)) {
            Some(Ok(number)) => self.number(number),
            _ => T::from_text(self.registry, text).map_err(E::custom),
        }
    }

    fn visit_seq<A: SeqAccess<'de>>(self, parts: A) -> Result<T::Value, A::Error> {
        if !self.allows_bare && T::UNIT.is_some() {
            return Err(de::Error::invalid_type(de::Unexpected::Seq, &self));
        }
        T::from_own_form(self.registry, SeqAccessDeserializer::new(parts))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<T::Value, A::Error> {
        let (mut number, mut has_unit, mut key, mut unit) = (None, false, Buffer::new(), Buffer::new());
        while let Some(field) = map.next_key_seed(FieldName(&mut key))? {
            let is_first = number.is_none() && !has_unit;
            match field {
                Field::Value if number.is_some() => return Err(de::Error::duplicate_field("value")),
                Field::Value => number = Some(map.next_value_seed(AnyNumber)?),
                Field::Unit if has_unit => return Err(de::Error::duplicate_field("unit")),
                Field::Unit => {
                    map.next_value_seed(ShortText("a unit of at most 255 bytes", &mut unit))?;
                    has_unit = true;
                }
                Field::Other if is_first => return self.other_form(key.as_str(), map),
                Field::Other => return Err(de::Error::unknown_field(key.as_str(), FIELDS)),
            }
        }
        let number = number.as_ref().ok_or_else(|| de::Error::missing_field("value"))?;
        has_unit.then_some(()).ok_or_else(|| de::Error::missing_field("unit"))?;
        T::from_parts(self.registry, number, unit.as_str()).map_err(de::Error::custom)
    }
}

/// Reads up to the end of an element, where nothing may follow its text.
fn ended<'de, A: MapAccess<'de>>(mut element: A) -> Result<(), A::Error> {
    let mut key = Buffer::new();
    match element.next_key_seed(ShortText("the end of the element", &mut key))? {
        Some(()) => Err(de::Error::unknown_field(key.as_str(), &[])),
        None => Ok(()),
    }
}

/// A map whose first key has been read already.
struct Resumed<'a, A> {
    key: Option<&'a str>,
    map: A,
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for Resumed<'_, A> {
    type Error = A::Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, A::Error> {
        match self.key.take() {
            Some(key) => seed.deserialize(StrDeserializer::new(key)).map(Some),
            None => self.map.next_key_seed(seed),
        }
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        self.map.next_value_seed(seed)
    }
}

/// A number, or a text that is one.
struct AnyNumber;

impl AnyNumber {
    fn number<E>(self, number: ExactNumber) -> Result<ExactNumber, E> {
        Ok(number)
    }
}

impl<'de> Visitor<'de> for AnyNumber {
    type Value = ExactNumber;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number")
    }

    visit_numbers!();

    #[inline]
    fn visit_f64<E: de::Error>(self, value: f64) -> Result<ExactNumber, E> {
        Ok(as_written(value))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<ExactNumber, A::Error> {
        let mut key = Buffer::new();
        match map.next_key_seed(ShortText("a number", &mut key))? {
            Some(()) if key.as_str() == JSON_NUMBER => map.next_value_seed(self),
            Some(()) if key.as_str() == XML_TEXT => {
                map.next_value_seed(self).and_then(|number| ended(map).map(|()| number))
            }
            _ => Err(de::Error::invalid_type(de::Unexpected::Map, &self)),
        }
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<ExactNumber, E> {
        Registry::global().parse_bare_number(text).map_err(E::custom)
    }
}

impl<'de> DeserializeSeed<'de> for AnyNumber {
    type Value = ExactNumber;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<ExactNumber, D::Error> {
        deserializer.deserialize_any(self)
    }
}

/// What is expected, and where on the stack to keep the text, since the unit may come before the value.
struct ShortText<'a>(&'static str, &'a mut Buffer<255>);

impl Visitor<'_> for ShortText<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }

    #[inline]
    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        self.1.clear();
        self.1.write_str(text).map_err(|_| E::invalid_length(text.len(), &self))
    }
}

impl<'de> DeserializeSeed<'de> for ShortText<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_str(self)
    }
}

enum Field {
    Value,
    Unit,
    Other,
}

/// Only the name of a [`Field::Other`] is copied to the buffer.
struct FieldName<'a>(&'a mut Buffer<255>);

impl FieldName<'_> {
    const EXPECTED: &'static str = "the field `value` or `unit`";
}

impl Visitor<'_> for FieldName<'_> {
    type Value = Field;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Self::EXPECTED)
    }

    #[inline]
    fn visit_str<E: de::Error>(self, name: &str) -> Result<Field, E> {
        match name {
            "value" => Ok(Field::Value),
            "unit" => Ok(Field::Unit),
            _ => ShortText(Self::EXPECTED, self.0).visit_str(name).map(|()| Field::Other),
        }
    }
}

impl<'de> DeserializeSeed<'de> for FieldName<'_> {
    type Value = Field;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Field, D::Error> {
        deserializer.deserialize_str(self)
    }
}
