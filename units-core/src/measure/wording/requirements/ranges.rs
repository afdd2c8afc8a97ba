//! The conditions that dimensions with a range fail.

use crate::number::Primitive;

/// Nothing has this: it carries the message for `<` and its kin on `D`, which goes round.
#[diagnostic::on_unimplemented(
    message = "`{D}` goes round, so it has no order",
    label = "subtract the two for the shorter way between them, and test its sign"
)]
pub trait HasAnOrder<D> {}

/// Nothing has this: it carries the message for `+=` and its kin on `D`, which has a range.
#[diagnostic::on_unimplemented(
    message = "arithmetic could leave the range of `{D}`, so it gives a plain measure",
    label = "pass the result to `try_new` or `clamped`"
)]
pub trait StaysInRange<D> {}

/// A `const fn` can compare it with the ends of a range.
#[diagnostic::on_unimplemented(
    message = "the constructor of a dimension with a range takes primitive numbers, not `{Self}`",
    label = "write `try_new` or `clamped`, which take any exact number"
)]
pub trait IsCheckedInConst: Primitive {}

#[diagnostic::do_not_recommend]
impl<N: Primitive> IsCheckedInConst for N {}
