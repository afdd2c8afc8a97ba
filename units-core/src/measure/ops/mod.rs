//! Each operator, written once. The impls that the macros generate only forward to these traits.

mod applies;
mod compare;
mod operand;
mod product;
mod pure;
mod rules;
mod staged;
mod sum;

pub use applies::{Applies, Assigns};
pub use compare::{Equates, Orders};
pub(crate) use compare::{align, align_numbers};
pub use operand::{
    Accompanies, BareNumber, NoProduct, NoUnit, Numeric, OfAMeasure, OfPoint, Operand, OperandOf, OperandShaped,
    PlainOperand, PointOperand, WithUnit, assert_layout,
};
pub(crate) use operand::{ClassOf, HeldBy};
pub use product::{
    DivAssigns, Divides, DividesNumbers, Invertible, MulAssigns, Multiplies, MultipliesNumbers, Negates, ProductRule,
    Reciprocal, Scalable, divide_number, on_the_left,
};
pub(crate) use product::{has_unit, refuse_quotient};
pub use pure::NumberOrRatio;
pub use staged::{
    AddAssigns, Adds, AddsDifference, AddsGain, AddsInPlace, RemAssigns, Remains, RemainsInPlace, SubAssigns,
    Subtracts, SubtractsInPlace,
};
pub use sum::{AddsTo, DividesWithRest, FitsBeside, SubtractsFrom, Summand};
