//! A matrix with serde. It is stored as its rows are.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::matrix::Matrix;
use super::sides::Side;
use super::stored::{Form, StoredFloat, Stores, Usual};
use crate::interop::serde::{Reads, Writes};

impl<R: Side<Number: StoredFloat>, C: Side<Number = R::Number>> Serialize for Matrix<R, C> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Stores::__serialize::<Usual, S>(&self.0, serializer)
    }
}

impl<'de, R: Side<Number: StoredFloat>, C: Side<Number = R::Number>> Deserialize<'de> for Matrix<R, C> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Stores::__deserialize::<Usual, D>(deserializer).map(Self)
    }
}

impl<F: Form, R: Side<Number: StoredFloat>, C: Side<Number = R::Number>> Writes<F> for Matrix<R, C> {
    fn write_as<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Stores::__serialize::<F, S>(&self.0, serializer)
    }
}

impl<'de, F: Form, R: Side<Number: StoredFloat>, C: Side<Number = R::Number>> Reads<'de, F> for Matrix<R, C> {
    fn read_as<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Stores::__deserialize::<F, D>(deserializer).map(Self)
    }
}
