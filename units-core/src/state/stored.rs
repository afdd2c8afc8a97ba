//! Changes, rates and matrices with serde. Each is a struct of its fields, and each entry is stored as a measure is.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{DeserializeOwned, DeserializeSeed, Error, MapAccess, SeqAccess, Unexpected, Visitor};
pub use serde::ser::SerializeStruct;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::numbers::Numbers;
use crate::interop::serde::adapters::{BareNumber, WithUnit};
use crate::interop::serde::containers::{Fixed, has_more, read_fixed, write_fixed};
use crate::interop::serde::{Reads, Writes, deserialize, serialize};
use crate::measure::Measure;
use crate::number::real::Real;
use crate::vector::Vector;
use crate::vector::coordinates::{Coordinates, try_array};

/// `f32` or `f64`, for serde.
pub trait StoredFloat: Real + Serialize + DeserializeOwned {}

impl<T: Real + Serialize + DeserializeOwned> StoredFloat for T {}

/// How each entry is stored: as a measure is, or as an adapter has it.
pub trait Form {
    fn write<M: Measure<Number: StoredFloat>, S: Serializer>(measure: &M, serializer: S) -> Result<S::Ok, S::Error>;

    fn read<'de, M: Measure<Number: StoredFloat>, D: Deserializer<'de>>(deserializer: D) -> Result<M, D::Error>;
}

pub enum Usual {}

macro_rules! forms {
    ($($form:ident: $write:expr, $read:expr;)+) => {$(
        impl Form for $form {
            fn write<M: Measure<Number: StoredFloat>, S: Serializer>(measure: &M, serializer: S) -> Result<S::Ok, S::Error> {
                $write(measure, serializer)
            }

            fn read<'de, M: Measure<Number: StoredFloat>, D: Deserializer<'de>>(deserializer: D) -> Result<M, D::Error> {
                $read(deserializer)
            }
        }
    )+};
}
forms! {
    Usual: serialize, |deserializer| deserialize(deserializer, false);
    BareNumber: Writes::<Self>::write_as, Reads::<Self>::read_as;
    WithUnit: Writes::<Self>::write_as, Reads::<Self>::read_as;
}

pub trait Stores<T>: Numbers<T> {
    fn __serialize<F: Form, S: Serializer>(part: &Self, serializer: S) -> Result<S::Ok, S::Error>
    where
        T: StoredFloat;

    fn __deserialize<'de, F: Form, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>
    where
        T: StoredFloat;
}

impl<T: Real, M: Measure<Number = T>> Stores<T> for M {
    fn __serialize<F: Form, S: Serializer>(measure: &M, serializer: S) -> Result<S::Ok, S::Error>
    where
        T: StoredFloat,
    {
        F::write(measure, serializer)
    }

    fn __deserialize<'de, F: Form, D: Deserializer<'de>>(deserializer: D) -> Result<M, D::Error>
    where
        T: StoredFloat,
    {
        F::read(deserializer)
    }
}

macro_rules! floats {
    ($($float:ty)+) => {$(
        impl Stores<$float> for $float {
            fn __serialize<F: Form, S: Serializer>(number: &Self, serializer: S) -> Result<S::Ok, S::Error> {
                number.serialize(serializer)
            }

            fn __deserialize<'de, F: Form, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Self::deserialize(deserializer)
            }
        }
    )+};
}

floats!(f32 f64);

impl<T, P: Stores<T>, const N: usize> Stores<T> for [P; N] {
    fn __serialize<F: Form, S: Serializer>(parts: &Self, serializer: S) -> Result<S::Ok, S::Error>
    where
        T: StoredFloat,
    {
        write_fixed(N, parts.iter().map(stored::<T, F, P>), serializer)
    }

    fn __deserialize<'de, F: Form, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>
    where
        T: StoredFloat,
    {
        read_fixed::<_, Stored<P, T, F>, _>(deserializer)
    }
}

impl<T: Real, M: Measure<Number = T>, V: Coordinates<Number = T, Array = [T; N]>, const N: usize> Stores<T>
    for Vector<M, V>
{
    fn __serialize<F: Form, S: Serializer>(vector: &Self, serializer: S) -> Result<S::Ok, S::Error>
    where
        T: StoredFloat,
    {
        <[M; N]>::__serialize::<F, S>(&(*vector).into(), serializer)
    }

    fn __deserialize<'de, F: Form, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>
    where
        T: StoredFloat,
    {
        <[M; N]>::__deserialize::<F, D>(deserializer).map(Self::from)
    }
}

/// A part or a reference to one, with the form that it is stored in.
pub struct Stored<P, T, F>(P, PhantomData<(T, F)>);

pub fn stored<T, F, P>(part: &P) -> Stored<&P, T, F> {
    Stored(part, PhantomData)
}

impl<T: StoredFloat, P: Stores<T>, F: Form> Serialize for Stored<&P, T, F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        P::__serialize::<F, S>(self.0, serializer)
    }
}

impl<'de, T: StoredFloat, P: Stores<T>, F: Form> Deserialize<'de> for Stored<P, T, F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        P::__deserialize::<F, D>(deserializer).map(|part| Self(part, PhantomData))
    }
}

impl<P, T, F, const N: usize> Fixed<Stored<P, T, F>> for [P; N] {
    const LENGTH: usize = N;

    fn from_items<E>(mut item: impl FnMut(usize) -> Result<Stored<P, T, F>, E>) -> Result<Self, E> {
        try_array(|index| item(index).map(|read| read.0))
    }
}

/// A state's twin, which is read one field at a time.
pub trait Record<T>: Numbers<T> {
    const NAME: &'static str;
    const FIELDS: &'static [&'static str];

    fn read_field<'de, F: Form, D: Deserializer<'de>>(&mut self, name: &str, deserializer: D) -> Result<(), D::Error>;
}

/// `is_seen` has a `false` for each field.
pub fn read_record<'de, T: Real, F: Form, R: Record<T>, D: Deserializer<'de>>(
    is_seen: &mut [bool],
    deserializer: D,
) -> Result<R, D::Error> {
    let visitor = Fields::<R, T, F> { record: R::__read(&mut T::zero), is_seen, number: PhantomData };
    deserializer.deserialize_struct(R::NAME, R::FIELDS, visitor)
}

struct Fields<'a, R, T, F> {
    record: R,
    is_seen: &'a mut [bool],
    number: PhantomData<(T, F)>,
}

impl<'de, T, F: Form, R: Record<T>> Visitor<'de> for Fields<'_, R, T, F> {
    type Value = R;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "the {} fields of `{}`", R::FIELDS.len(), R::NAME)
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut fields: A) -> Result<R, A::Error> {
        for (index, name) in R::FIELDS.iter().enumerate() {
            let field = fields.next_element_seed(Slot::<R, T, F>(&mut self.record, name, PhantomData))?;
            field.ok_or_else(|| Error::invalid_length(index, &self))?;
        }
        if has_more(&mut fields) { Err(Error::invalid_length(R::FIELDS.len() + 1, &self)) } else { Ok(self.record) }
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut fields: A) -> Result<R, A::Error> {
        while let Some(index) = fields.next_key_seed(NameAmong(R::FIELDS))? {
            if core::mem::replace(&mut self.is_seen[index], true) {
                return Err(Error::duplicate_field(R::FIELDS[index]));
            }
            fields.next_value_seed(Slot::<R, T, F>(&mut self.record, R::FIELDS[index], PhantomData))?;
        }
        match self.is_seen.iter().position(|is_seen| !is_seen) {
            Some(index) => Err(Error::missing_field(R::FIELDS[index])),
            None => Ok(self.record),
        }
    }
}

/// One field of a record.
struct Slot<'a, R, T, F>(&'a mut R, &'static str, PhantomData<(T, F)>);

impl<'de, T, F: Form, R: Record<T>> DeserializeSeed<'de> for Slot<'_, R, T, F> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.0.read_field::<F, D>(self.1, deserializer)
    }
}

/// Reads a field's name as its index.
struct NameAmong(&'static [&'static str]);

impl Visitor<'_> for NameAmong {
    type Value = usize;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("the name of a field")
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<usize, E> {
        self.0.iter().position(|known| *known == name).ok_or_else(|| E::unknown_field(name, self.0))
    }

    fn visit_bytes<E: Error>(self, name: &[u8]) -> Result<usize, E> {
        let name = core::str::from_utf8(name).map_err(|_| E::invalid_value(Unexpected::Bytes(name), &self))?;
        self.visit_str(name)
    }

    fn visit_u64<E: Error>(self, index: u64) -> Result<usize, E> {
        let known = usize::try_from(index).ok().filter(|index| *index < self.0.len());
        known.ok_or_else(|| E::invalid_value(Unexpected::Unsigned(index), &self))
    }
}

impl<'de> DeserializeSeed<'de> for NameAmong {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<usize, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}
