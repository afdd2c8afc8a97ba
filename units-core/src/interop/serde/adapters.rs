//! The two other ways to store a field, for `#[serde(with = "…")]`.

use core::fmt::Display;
use core::marker::PhantomData;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::readable::Readable;
use super::{GLOBAL, Static};
use crate::measure::Measure;
use crate::number::{FromExact, Number, fraction};
use crate::text::print::{Label, Printed};
use crate::text::written::as_written;

/// A field that an adapter writes: a measure, a `Vector`, a change, a rate or a matrix of a state, or an `Option`, an array, a tuple, a `Vec`, a
/// `VecDeque` or a map of such fields. Plain numbers, flags and text among them are stored as they are.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a measure, or an `Option`, an array, a tuple, a `Vec` or a map of measures"
)]
pub trait Writes<Form> {
    #[doc(hidden)]
    fn write_as<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
}

/// A field that an adapter reads. See [`Writes`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a measure, or an `Option`, an array, a tuple, a `Vec` or a map of measures"
)]
pub trait Reads<'de, Form>: Sized {
    #[doc(hidden)]
    fn read_as<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
}

pub enum BareNumber {}
pub enum WithUnit {}

/// The `f64` whose digits read back as this number, if there is one.
fn as_float<T: Number>(number: T) -> Option<f64> {
    let float = number.exactly()?.to_f64().ok()?;
    fraction(T::from_exactly(&as_written(float)).ok()?)?.compare(&fraction(number)?).is_eq().then_some(float)
}

impl<M: Measure<Number: Serialize>> Writes<BareNumber> for M {
    fn write_as<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let number = self.value_in_own_unit();
        // Fixed point stores itself as its bits, which CSV cannot tell from a whole number.
        let Some(format) = M::Number::__DISPLAY.filter(|_| serializer.is_human_readable()) else {
            return number.serialize(serializer);
        };
        match as_float(number) {
            Some(float) => serializer.serialize_f64(float),
            None => serializer.collect_str(&Printed { number, format, label: const { Label::of::<M>() }, role: None }),
        }
    }
}

impl<'de, M: Measure<Number: Deserialize<'de> + FromExact>> Reads<'de, BareNumber> for M {
    fn read_as<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        super::deserialize(deserializer, true)
    }
}

impl<M: Measure<Number: Display>> Writes<WithUnit> for M {
    fn write_as<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        super::write_text(self, serializer)
    }
}

impl<'de, M: Measure<Number: Deserialize<'de> + FromExact>> Reads<'de, WithUnit> for M {
    fn read_as<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let visitor = Readable::<Static<M>> { registry: &GLOBAL, allows_bare: false, target: PhantomData };
        if deserializer.is_human_readable() {
            visitor.read(deserializer)
        } else {
            deserializer.deserialize_str(visitor)
        }
    }
}

macro_rules! adapter {
    ($(#[$docs:meta])+ $name:ident: $form:ident) => {
        $(#[$docs])+
        pub mod $name {
            use super::{$form, Deserializer, Reads, Serializer, Writes};

            /// Writes a measure, or a container of them. See [`Writes`].
            ///
            /// # Errors
            ///
            /// Those of the format.
            pub fn serialize<F: Writes<$form>, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
                field.write_as(serializer)
            }

            /// Reads what [`serialize`] wrote. From a human-readable format it also reads all that the measure does.
            ///
            /// # Errors
            ///
            /// If the value is none of these, or does not fit.
            pub fn deserialize<'de, F: Reads<'de, $form>, D: Deserializer<'de>>(deserializer: D) -> Result<F, D::Error> {
                F::read_as(deserializer)
            }
        }
    };
}

adapter! {
    /// For a field that is stored as a bare number in its own unit, in every format.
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
    bare_number: BareNumber
}

adapter! {
    /// For a field that is stored as text with its unit, in every format. It survives `flatten` and tagged enums.
    ///
    /// ```
    /// # use units_si::prelude::*;
    /// #[derive(serde::Serialize, serde::Deserialize)]
    /// #[serde(tag = "type")]
    /// enum Command {
    ///     Move {
    ///         #[serde(with = "units_si::serde::with_unit")]
    ///         by: Meter,
    ///     },
    /// }
    /// ```
    with_unit: WithUnit
}
