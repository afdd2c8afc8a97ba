//! Bounds for code that takes any measure, or any float. None of them needs a `where` clause beside it.
//!
//! ```
//! use units_si::bounds::{Affine, Linear};
//! use units_si::prelude::*;
//!
//! fn smoothed<M: Affine>(state: M, input: M) -> M {
//!     state + 0.25 * (input - state)
//! }
//!
//! fn dead_band<M: Linear>(error: M, width: M) -> M {
//!     if error.abs() < width { M::zero() } else { error }
//! }
//!
//! assert_eq!(smoothed(Celsius(20.0), Celsius(28.0)), Celsius(22.0));
//! assert_eq!(dead_band(Volt(-0.1), Volt(0.5)), Volt(0.0));
//! ```

use crate::measure::Measure;
use crate::measure::ops::{PlainOperand, PointOperand};
use crate::measure::quantity::{Inspection, Moves, Operators};
use crate::measure::typelevel::form;
use crate::measure::typelevel::key::{Impossible, Never};
use crate::measure::typelevel::kind::Fits;
use crate::measure::typelevel::origin::{Composed, Counting};
use crate::number::Number;
pub use crate::number::real::Real;

/// Any unit or formula with a true zero that is its own difference, holding a `T`. A kelvin is only [`Affine`].
///
/// It gives all that a quantity's trait such as `Length` gives: sums, signs, order, scaling from either side, zero,
/// printing, `times` and `per`. Each of those traits implies it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a measure of `{T}` with a true zero",
    label = "`Linear` takes a unit or a formula; `Affine` takes temperatures, readings and levels too",
    note = "name another number as in `Linear<i32>`, and take the measure out of a dimension with `.value`"
)]
pub trait Linear<T: Number = f64>:
    Measure<Number = T, Plain = Self, Difference = Self, Form = form::Linear, Origin: Counting<Footing: Fits<Composed>>>
    + PlainOperand<T>
    + Operators<T>
{
}

#[diagnostic::do_not_recommend]
impl<T: Number, M> Linear<T> for M where
    M: Measure<Number = T, Plain = M, Difference = M, Form = form::Linear, Origin: Counting<Footing: Fits<Composed>>>
        + PlainOperand<T>
        + Operators<T>
{
}

/// Any [`Linear`] measure, temperature, reading, level or point, holding a `T`.
///
/// Two of them subtract to a [`Difference`], which adds back. They also compare and print.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a unit, a formula, a reading or a level that holds `{T}`",
    label = "expected a type bound by `Affine` or `Linear`",
    note = "name another number as in `Affine<i32>`, and take the measure out of a dimension with `.value`"
)]
pub trait Affine<T: Number = f64>:
    Measure<Number = T, Difference: Linear<T>> + PointOperand<T> + Moves<Difference<Self>> + Inspection<T>
{
}

#[diagnostic::do_not_recommend]
impl<T: Number, M> Affine<T> for M where
    M: Measure<Number = T, Difference: Linear<T>> + PointOperand<T> + Moves<Difference<M>> + Inspection<T>
{
}

/// What two `M` subtract to: `DeltaCelsius` for `Celsius`, `Decibel` for a level, and a [`Linear`] measure itself.
pub type Difference<M> = <M as Measure>::Difference;

// With a second impl, rustc reports that the bound fails, and not each of its conditions.
macro_rules! report_once {
    ($($bound:ident)+) => {$(
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<T: Number, M: $bound<T>> $bound<T> for M where Never<M>: Impossible {}
    )+};
}

report_once!(Linear Affine);

/// The same bounds, with `f32` as their default number.
#[doc(hidden)]
pub mod single {
    pub use super::{Difference, Real};
    use crate::number::Number;

    macro_rules! forwarded {
        ($($bound:ident)+) => {$(
            #[doc = concat!("[`", stringify!($bound), "`](super::", stringify!($bound), "), with `f32` as its default number.")]
            pub trait $bound<T: Number = f32>: super::$bound<T> {}

            impl<T: Number, M: super::$bound<T>> $bound<T> for M {}
        )+};
    }

    forwarded!(Linear Affine);
}
