//! JSON schemas of changes, rates and matrices.

use alloc::vec::Vec;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::matrix::Matrix;
use super::sides::Side;
use crate::interop::schemars::{Name, list_schema, schema};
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

impl<R: Side, C: Side<Number = R::Number>> JsonSchema for Matrix<R, C> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Name {
        "Matrix".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        <R::Grid<super::units::Rows<C>> as Described<R::Number>>::__schema(generator)
    }
}
