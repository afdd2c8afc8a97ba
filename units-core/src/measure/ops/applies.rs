//! The arithmetic behind an operator, apart from the conditions that allow it.
//!
//! Rustc works through a bound's supertraits several times for each impl that names it. So the bounds of a unit's
//! operators have none, and reach the arithmetic through an associated type, `By`. A method that forwarded would cost a
//! debug build one more call.

pub trait Applies<L, R, Output> {
    /// The caller passes a constant `LOSSLESS` as `lossless`. Evaluating that stops the build if a conversion could lose
    /// digits, and the error points at the caller.
    fn apply(left: L, right: R, lossless: ()) -> Output;
}

pub trait Assigns<L, R> {
    fn assign(left: &mut L, right: R, lossless: ());
}
