//! Each operator, written once. The impls that the macros generate only forward to these traits.

mod compare;
mod product;
mod sum;

pub(crate) use compare::align;
pub use compare::{Equates, Orders};
pub use product::{
    Divides, Invertible, Multiplies, Negates, NoProduct, Operand, ProductRule, Reciprocal, Scalable, WithUnit,
    divide_number,
};
pub use sum::{AddsTo, DividesWithRest, SubtractsFrom, Summand, sum_borrowed};
