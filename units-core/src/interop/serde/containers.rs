//! The containers that an adapter reaches into. Each is stored as serde stores it.

#[cfg(feature = "alloc")]
use alloc::{
    collections::{BTreeMap, VecDeque},
    string::String,
    vec::Vec,
};
use core::fmt;
#[cfg(feature = "std")]
use core::hash::{BuildHasher, Hash};
use core::marker::PhantomData;
#[cfg(feature = "std")]
use std::collections::HashMap;

use serde::de::{Error, SeqAccess, Visitor};
use serde::ser::SerializeTuple;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::adapters::{Reads, Writes};
use crate::measure::Measure;
use crate::vector::Vector;
use crate::vector::coordinates::{Array, Coordinates, try_array};

/// What a container holds, with the form that it is stored in.
struct Item<T, Form>(T, PhantomData<Form>);

impl<T: Writes<Form>, Form> Serialize for Item<&T, Form> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.write_as(serializer)
    }
}

impl<'de, T: Reads<'de, Form>, Form> Deserialize<'de> for Item<T, Form> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::read_as(deserializer).map(|item| Self(item, PhantomData))
    }
}

fn stored<T, Form>(item: &T) -> Item<&T, Form> {
    Item(item, PhantomData)
}

/// Both traits for a container, from a body for each.
macro_rules! container {
    (
        [$($item:ident)*] [$($write:tt)*] [$($read:tt)*] $type:ty,
        |$this:ident, $serializer:ident| $writes:expr, |$deserializer:ident| $reads:expr
    ) => {
        impl<Form, $($item: Writes<Form>,)* $($write)*> Writes<Form> for $type {
            fn write_as<S: Serializer>(&self, $serializer: S) -> Result<S::Ok, S::Error> {
                let $this = self;
                $writes
            }
        }

        impl<'de, Form, $($item: Reads<'de, Form>,)* $($read)*> Reads<'de, Form> for $type {
            fn read_as<D: Deserializer<'de>>($deserializer: D) -> Result<Self, D::Error> {
                $reads
            }
        }
    };
}

container! {
    [T] [] [] Option<T>,
    |option, serializer| option.as_ref().map(stored::<T, Form>).serialize(serializer),
    |deserializer| Ok(Option::<Item<T, Form>>::deserialize(deserializer)?.map(|item| item.0))
}

#[cfg(feature = "alloc")]
macro_rules! sequences {
    ($($sequence:ident)+) => {$(
        container! {
            [T] [] [] $sequence<T>,
            |items, serializer| serializer.collect_seq(items.iter().map(stored::<T, Form>)),
            |deserializer| Ok(Vec::<Item<T, Form>>::deserialize(deserializer)?.into_iter().map(|item| item.0).collect())
        }
    )+};
}

#[cfg(feature = "alloc")]
sequences!(Vec VecDeque);

#[cfg(feature = "alloc")]
macro_rules! map {
    ($map:ident [$($hasher:ident)?], $($key:tt)+) => {
        container! {
            [T] [K: Serialize, $($hasher)?] [K: Deserialize<'de> + $($key)+, $($hasher: BuildHasher + Default)?] $map<K, T, $($hasher)?>,
            |map, serializer| serializer.collect_map(map.iter().map(|(key, item)| (key, stored::<T, Form>(item)))),
            |deserializer| {
                let map = $map::<K, Item<T, Form>, $($hasher)?>::deserialize(deserializer)?;
                Ok(map.into_iter().map(|(key, item)| (key, item.0)).collect())
            }
        }
    };
}

#[cfg(feature = "alloc")]
map!(BTreeMap [], Ord);
#[cfg(feature = "std")]
map!(HashMap[H], Eq + Hash);

macro_rules! tuples {
    ($([$($item:ident $index:tt)+])+) => {$(
        container! {
            [$($item)+] [] [] ($($item,)+),
            |tuple, serializer| ($(stored::<$item, Form>(&tuple.$index),)+).serialize(serializer),
            |deserializer| <($(Item<$item, Form>,)+)>::deserialize(deserializer).map(|tuple| ($(tuple.$index.0,)+))
        }
    )+};
}

tuples! {
    [A 0] [A 0 B 1] [A 0 B 1 C 2] [A 0 B 1 C 2 E 3] [A 0 B 1 C 2 E 3 F 4] [A 0 B 1 C 2 E 3 F 4 G 5]
    [A 0 B 1 C 2 E 3 F 4 G 5 H 6] [A 0 B 1 C 2 E 3 F 4 G 5 H 6 I 7]
}

macro_rules! plain {
    ($($type:ty)+) => {$(
        container!([] [] [] $type, |value, serializer| value.serialize(serializer), |deserializer| Self::deserialize(deserializer));
    )+};
}

plain!(bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
#[cfg(feature = "alloc")]
plain!(String);

pub(crate) fn write_fixed<S: Serializer>(
    length: usize,
    items: impl Iterator<Item: Serialize>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let mut tuple = serializer.serialize_tuple(length)?;
    items.into_iter().try_for_each(|item| tuple.serialize_element(&item))?;
    tuple.end()
}

/// What has a fixed number of items of the type `Item`.
pub(crate) trait Fixed<Item>: Sized {
    const LENGTH: usize;

    fn from_items<E>(item: impl FnMut(usize) -> Result<Item, E>) -> Result<Self, E>;
}

impl<T, Form, const N: usize> Fixed<Item<T, Form>> for [T; N] {
    const LENGTH: usize = N;

    fn from_items<E>(mut item: impl FnMut(usize) -> Result<Item<T, Form>, E>) -> Result<Self, E> {
        try_array(|index| item(index).map(|item| item.0))
    }
}

/// A part of a vector, as a measure or with an adapter.
trait Part<M> {
    fn measure(self) -> M;
}

impl<M: Measure> Part<M> for M {
    fn measure(self) -> M {
        self
    }
}

impl<M, Form> Part<M> for Item<M, Form> {
    fn measure(self) -> M {
        self.0
    }
}

impl<M: Measure<Number = V::Number>, V: Coordinates, P: Part<M>> Fixed<P> for Vector<M, V> {
    const LENGTH: usize = V::Array::LENGTH;

    fn from_items<E>(mut item: impl FnMut(usize) -> Result<P, E>) -> Result<Self, E> {
        V::Array::try_from_fn(|index| item(index).map(|part| part.measure().value_in_own_unit()))
            .map(|parts| Self::of(V::from_array(parts)))
    }
}

struct FixedVisitor<T, Item>(PhantomData<(T, Item)>);

impl<'de, T: Fixed<I>, I: Deserialize<'de>> Visitor<'de> for FixedVisitor<T, I> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of {} items", T::LENGTH)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<T, A::Error> {
        let fixed = T::from_items(|index| items.next_element()?.ok_or_else(|| Error::invalid_length(index, &self)))?;
        // Some formats would drop what is left over without a word.
        if has_more(&mut items) { Err(Error::invalid_length(T::LENGTH + 1, &self)) } else { Ok(fixed) }
    }
}

/// Whether a list goes on. In CSV it has no end, and the next column belongs to another field and must stay unread.
/// CSV alone then gives both a `()` and an empty array, and takes no column for either.
pub(crate) fn has_more<'de>(items: &mut impl SeqAccess<'de>) -> bool {
    match items.next_element::<()>() {
        Ok(None) => false,
        Ok(Some(())) => !matches!(items.next_element::<[(); 0]>(), Ok(Some([]))),
        Err(_) => true,
    }
}

pub(crate) fn read_fixed<'de, T: Fixed<I>, I: Deserialize<'de>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    deserializer.deserialize_tuple(T::LENGTH, FixedVisitor::<T, I>(PhantomData))
}

container! {
    [T] [const N: usize] [const N: usize] [T; N],
    |items, serializer| write_fixed(N, items.iter().map(stored::<T, Form>), serializer),
    |deserializer| read_fixed::<_, Item<T, Form>, _>(deserializer)
}

impl<Form, M: Measure<Number = V::Number> + Writes<Form>, V: Coordinates> Writes<Form> for Vector<M, V> {
    fn write_as<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut tuple = serializer.serialize_tuple(V::Array::LENGTH)?;
        self.parts().try_for_each(|part| tuple.serialize_element(&stored::<M, Form>(&part)))?;
        tuple.end()
    }
}

impl<'de, Form, M: Measure<Number = V::Number> + Reads<'de, Form>, V: Coordinates> Reads<'de, Form> for Vector<M, V> {
    fn read_as<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_fixed::<_, Item<M, Form>, _>(deserializer)
    }
}

/// A list of its parts, each stored as a measure is.
impl<M: Measure<Number = V::Number> + Serialize, V: Coordinates> Serialize for Vector<M, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write_fixed(V::Array::LENGTH, self.parts(), serializer)
    }
}

impl<'de, M: Measure<Number = V::Number> + Deserialize<'de>, V: Coordinates> Deserialize<'de> for Vector<M, V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_fixed::<_, M, _>(deserializer)
    }
}
