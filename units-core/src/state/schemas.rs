//! JSON schemas of changes and rates.

use alloc::vec::Vec;

use schemars::{Schema, SchemaGenerator, json_schema};

use crate::interop::schemars::{list_schema, schema};
use crate::measure::Measure;
use crate::vector::Vector;
use crate::vector::coordinates::Coordinates;

pub trait Described<T> {
    fn __schema(generator: &mut SchemaGenerator) -> Schema;
}

impl<T, M: Measure<Number = T>> Described<T> for M {
    fn __schema(generator: &mut SchemaGenerator) -> Schema {
        schema::<M>(generator)
    }
}

macro_rules! floats {
    ($($float:ty)+) => {$(
        impl Described<$float> for $float {
            fn __schema(generator: &mut SchemaGenerator) -> Schema {
                generator.subschema_for::<Self>()
            }
        }
    )+};
}
floats!(f32 f64);

impl<T, P: Described<T>, const N: usize> Described<T> for [P; N] {
    fn __schema(generator: &mut SchemaGenerator) -> Schema {
        list_schema(P::__schema(generator), N)
    }
}

impl<T, M: Measure<Number = T>, V: Coordinates<Array = [T; N]>, const N: usize> Described<T> for Vector<M, V> {
    fn __schema(generator: &mut SchemaGenerator) -> Schema {
        <[M; N]>::__schema(generator)
    }
}

pub fn record_schema<const N: usize>(fields: [(&str, Schema); N]) -> Schema {
    let names: Vec<_> = fields.iter().map(|field| field.0).collect();
    let mut properties = json_schema!({});
    for (name, field) in fields {
        properties.insert(name.into(), field.into());
    }
    json_schema!({ "type": "object", "properties": properties, "required": names, "additionalProperties": false })
}
