//! Each operator, written once. The impls that the macros generate only forward to these traits.

mod compare;
mod product;
mod sum;

pub use compare::{Compares, Incomparable};
pub use product::{
    Divides, Invertible, Multiplies, NoProduct, Operand, ProductRule, Scalable, WithUnit, divide_number,
    multiply_number, negate,
};
pub use sum::{Adds, Remainders, Subtracts, sum, sum_borrowed};
