//! The forms that human-readable formats may hold: text, `{value, unit}`, and on request a bare number.

use core::fmt::{self, Write};
use core::marker::PhantomData;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, Visitor};

use crate::exact::Fraction;
use crate::number::{ExactNumber, Value};
use crate::text::buffer::Buffer;
use crate::text::print::{Label, Style};
use crate::text::read::as_written;
use crate::text::read::{ParseError, Registry};

/// What those forms are read into.
pub(super) trait Target: Sized {
    /// The unit that error messages show, where there is one to expect.
    const EXAMPLE: Option<Label<'static>>;

    fn from_text(text: &str) -> Result<Self, ParseError>;
    fn from_parts(number: ExactNumber, unit: &str) -> Result<Self, ParseError>;
    fn from_bare(number: ExactNumber) -> Result<Self, ParseError>;
}

/// The methods of a visitor for each type of number. They all go to `self.number`.
macro_rules! visit_numbers {
    () => {
        visit_numbers!(visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128);

        fn visit_f64<E: de::Error>(self, value: f64) -> Result<Self::Value, E> {
            self.number(as_written(value))
        }
    };
    ($($method:ident: $integer:ty),+) => {$(
        fn $method<E: de::Error>(self, value: $integer) -> Result<Self::Value, E> {
            self.number(ExactNumber::new(Value::Large(Fraction::of_integer(value))))
        }
    )+};
}

pub(super) struct Readable<T> {
    allows_bare: bool,
    target: PhantomData<T>,
}

impl<T: Target> Readable<T> {
    pub(super) fn new(allows_bare: bool) -> Self {
        Self { allows_bare, target: PhantomData }
    }

    fn number<E: de::Error>(self, number: ExactNumber) -> Result<T, E> {
        if self.allows_bare {
            T::from_bare(number).map_err(E::custom)
        } else {
            Err(E::custom(format_args!("a bare number has no unit; expected {}", &self as &dyn de::Expected)))
        }
    }
}

impl<'de, T: Target> Visitor<'de> for Readable<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number and its unit, such as \"42")?;
        match T::EXAMPLE {
            Some(unit) => unit.write_after_number(f, Style::Symbols)?,
            None => f.write_str(" mm")?,
        }
        f.write_char('"')
    }

    visit_numbers!();

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        // Some types of number, such as decimals, store themselves as text.
        match Registry::global().parse_bare_number(text) {
            Ok(number) if self.allows_bare => self.number(number),
            _ => T::from_text(text).map_err(E::custom),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        let (mut number, mut unit) = (None, None);
        while let Some(key) = map.next_key_seed(ShortText("the field `value` or `unit`"))? {
            match key.as_str() {
                "value" if number.is_none() => number = Some(map.next_value_seed(AnyNumber)?),
                "unit" if unit.is_none() => unit = Some(map.next_value_seed(ShortText("a unit of at most 255 bytes"))?),
                "value" => return Err(de::Error::duplicate_field("value")),
                "unit" => return Err(de::Error::duplicate_field("unit")),
                other => return Err(de::Error::unknown_field(other, &["value", "unit"])),
            }
        }
        let number = number.ok_or_else(|| de::Error::missing_field("value"))?;
        let unit = unit.ok_or_else(|| de::Error::missing_field("unit"))?;
        T::from_parts(number, unit.as_str()).map_err(de::Error::custom)
    }
}

/// A number, or a text that is one.
struct AnyNumber;

impl AnyNumber {
    fn number<E>(self, number: ExactNumber) -> Result<ExactNumber, E> {
        Ok(number)
    }
}

impl Visitor<'_> for AnyNumber {
    type Value = ExactNumber;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number")
    }

    visit_numbers!();

    fn visit_str<E: de::Error>(self, text: &str) -> Result<ExactNumber, E> {
        Registry::global().parse_bare_number(text).map_err(E::custom)
    }
}

impl<'de> DeserializeSeed<'de> for AnyNumber {
    type Value = ExactNumber;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<ExactNumber, D::Error> {
        deserializer.deserialize_any(self)
    }
}

/// A text that is kept on the stack, since the unit may come before the value. It holds what is expected.
struct ShortText(&'static str);

impl Visitor<'_> for ShortText {
    type Value = Buffer<255>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        let mut buffer = Buffer::new();
        buffer.write_str(text).map(|()| buffer).map_err(|_| E::invalid_length(text.len(), &self))
    }
}

impl<'de> DeserializeSeed<'de> for ShortText {
    type Value = Buffer<255>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_str(self)
    }
}
