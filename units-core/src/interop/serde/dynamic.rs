//! Run-time units and quantities. A unit is always its text; a compact quantity is its number and its unit.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, DeserializeSeed, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::GLOBAL;
use super::readable::{Readable, Target};
use crate::measure::Measure;
use crate::number::{ExactNumber, FromExact};
use crate::text::dynamic::{DynQuantity, DynUnit};
use crate::text::print::Label;
use crate::text::read::{ParseError, Registry};

impl Serialize for DynUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for DynUnit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        GLOBAL.deserialize_unit(deserializer)
    }
}

impl Serialize for DynQuantity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.collect_str(self)
        } else {
            (self.value_in_own_unit(), self.unit()).serialize(serializer)
        }
    }
}

impl<'de> Deserialize<'de> for DynQuantity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        GLOBAL.deserialize_quantity(deserializer)
    }
}

/// Stored data, read with this registry's units. Each of these fits in a function for `#[serde(deserialize_with)]`.
impl Registry {
    /// Reads a stored [`DynQuantity`]. A `&Registry` is also a `DeserializeSeed` for one.
    ///
    /// ```
    /// # use units_si::Registry;
    /// let mut registry = Registry::global();
    /// registry.define("smoot", "170.18 cm")?;
    /// let stored = serde_json::to_value(registry.parse_quantity("2 smoot")?)?;
    /// assert_eq!(registry.deserialize_quantity(stored)?.to_string(), "2 smoot");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the value is not an amount in this registry's units.
    pub fn deserialize_quantity<'de, D: Deserializer<'de>>(&self, deserializer: D) -> Result<DynQuantity, D::Error> {
        if !deserializer.is_human_readable() {
            return deserializer.deserialize_tuple(2, Pair(self));
        }
        self.for_stored_data(|registry| {
            Readable::<DynQuantity> { registry, allows_bare: false, target: PhantomData }.read(deserializer)
        })
    }

    /// Reads a stored [`DynUnit`].
    ///
    /// # Errors
    ///
    /// If the value is not the text of a unit of this registry.
    pub fn deserialize_unit<'de, D: Deserializer<'de>>(&self, deserializer: D) -> Result<DynUnit, D::Error> {
        deserializer.deserialize_str(UnitText(self))
    }

    /// Reads a stored measure.
    ///
    /// # Errors
    ///
    /// If the value is not an amount of the right quantity in this registry's units.
    pub fn deserialize_measure<'de, M, D>(&self, deserializer: D) -> Result<M, D::Error>
    where
        M: Measure<Number: Deserialize<'de> + FromExact>,
        D: Deserializer<'de>,
    {
        self.for_stored_data(|registry| super::read(registry, deserializer, false))
    }
}

impl<'de> DeserializeSeed<'de> for &Registry {
    type Value = DynQuantity;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<DynQuantity, D::Error> {
        self.deserialize_quantity(deserializer)
    }
}

struct UnitText<'a>(&'a Registry);

impl Visitor<'_> for UnitText<'_> {
    type Value = DynUnit;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a unit as text")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<DynUnit, E> {
        self.0.for_stored_data(|registry| registry.parse_unit(text)).map_err(E::custom)
    }
}

impl<'de> DeserializeSeed<'de> for UnitText<'_> {
    type Value = DynUnit;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<DynUnit, D::Error> {
        deserializer.deserialize_str(self)
    }
}

struct Pair<'a>(&'a Registry);

impl<'de> Visitor<'de> for Pair<'_> {
    type Value = DynQuantity;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number and a unit")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<DynQuantity, A::Error> {
        let value = pair.next_element()?.ok_or_else(|| de::Error::invalid_length(0, &self))?;
        let unit = pair.next_element_seed(UnitText(self.0))?.ok_or_else(|| de::Error::invalid_length(1, &self))?;
        Ok(DynQuantity::new(value, unit))
    }
}

impl<'de> Target<'de> for DynQuantity {
    type Value = Self;
    const UNIT: Option<Label<'static>> = None;
    const IS_FLOAT: bool = true;

    fn from_text(registry: &Registry, text: &str) -> Result<Self, ParseError> {
        registry.parse_quantity(text)
    }

    fn from_parts(registry: &Registry, number: &ExactNumber, unit: &str) -> Result<Self, ParseError> {
        Ok(Self::new(<Self as Target>::from_bare(*number)?.value_in_own_unit(), registry.parse_unit(unit)?))
    }

    fn from_bare(number: ExactNumber) -> Result<Self, ParseError> {
        let value = number.to_f64().map_err(|cause| ParseError::Unrepresentable { span: 0..0, cause })?;
        Ok(Self::new(value, DynUnit::ONE))
    }

    /// The pair of a compact format, which comes this way out of serde's buffer.
    fn from_own_form<D: Deserializer<'de>>(registry: &Registry, deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_tuple(2, Pair(registry))
    }
}
