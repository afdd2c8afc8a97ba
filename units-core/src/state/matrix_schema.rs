//! The JSON schema of a matrix.

use schemars::{JsonSchema, Schema, SchemaGenerator};

use super::matrix::Matrix;
use super::schemas::Described;
use super::sides::{Rows, Side};
use crate::interop::schemars::Name;

impl<R: Side, C: Side<Number = R::Number>> JsonSchema for Matrix<R, C> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Name {
        "Matrix".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        <R::Grid<Rows<C>> as Described<R::Number>>::__schema(generator)
    }
}
