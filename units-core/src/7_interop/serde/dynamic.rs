//! Run-time units and quantities. A unit is always its text; a compact quantity is its number and its unit.

use core::fmt;

use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::readable::{Readable, Target};
use crate::number::ExactNumber;
use crate::text::dynamic::{DynQuantity, DynUnit};
use crate::text::print::Label;
use crate::text::read::ParseError;

impl Serialize for DynUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

struct UnitText;

impl Visitor<'_> for UnitText {
    type Value = DynUnit;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a unit as text")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<DynUnit, E> {
        text.parse().map_err(E::custom)
    }
}

impl<'de> Deserialize<'de> for DynUnit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(UnitText)
    }
}

impl Serialize for DynQuantity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.collect_str(self)
        } else {
            (self.value(), self.unit()).serialize(serializer)
        }
    }
}

impl Target for DynQuantity {
    const EXAMPLE: Option<Label<'static>> = None;

    fn from_text(text: &str) -> Result<Self, ParseError> {
        text.parse()
    }

    fn from_parts(number: ExactNumber, unit: &str) -> Result<Self, ParseError> {
        Ok(Self::new(Self::from_bare(number)?.value(), unit.parse()?))
    }

    fn from_bare(number: ExactNumber) -> Result<Self, ParseError> {
        let value = number.to_f64().map_err(|cause| ParseError::Unrepresentable { span: 0..0, cause })?;
        Ok(Self::new(value, DynUnit::ONE))
    }
}

impl<'de> Deserialize<'de> for DynQuantity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(Readable::new(false))
        } else {
            Deserialize::deserialize(deserializer).map(|(value, unit)| Self::new(value, unit))
        }
    }
}
